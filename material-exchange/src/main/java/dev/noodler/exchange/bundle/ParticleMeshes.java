package dev.noodler.exchange.bundle;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.preview.mesh.GltfBuffers;
import dev.noodler.preview.mesh.Mesh;
import dev.noodler.preview.mesh.MeshFiles;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.system.Natives;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The meshes that particles are drawn as, as plain buffers. They are fitted and completed as in the
 * preview, which a copy of the artist's file would not be.
 */
final class ParticleMeshes {
  private static final String FOLDER = "meshes";
  private static final String EXTENSION = "bin";

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Map<MeshSource.Shape, Json.Obj> described = new EnumMap<>(MeshSource.Shape.class);

  static Result<Json.Obj> export(Path file, Output output) {
    // Assimp would look for a missing buffer in other folders, which an export does not watch.
    Optional<Path> missing =
        GltfBuffers.of(file).stream().filter(buffer -> !Files.isRegularFile(buffer)).findFirst();
    if (missing.isPresent()) {
      return Result.failure(
          Diagnostic.error(
              file,
              "it keeps its data in "
                  + missing.get()
                  + ", which is missing. Copy that too, or save the mesh as .glb."));
    }
    return Natives.read(
        file, () -> MeshFiles.load(file).flatMap(mesh -> write(file, mesh, output)));
  }

  private static Result<Json.Obj> write(Path file, Mesh mesh, Output output) {
    if (size(mesh) > Integer.MAX_VALUE) {
      return Result.failure(
          Diagnostic.error(
              file,
              "its vertices would be over the limit of 2 GiB for a particle's mesh. Use a simpler one."));
    }
    byte[] bytes = bytes(Scenery.fitted(mesh));
    return Result.of(describe(mesh, output.add(FOLDER, Folders.stem(file), EXTENSION, bytes)));
  }

  private static long size(Mesh mesh) {
    return (long) Float.BYTES * Mesh.STRIDE * mesh.vertexCount()
        + 3L * Integer.BYTES * mesh.triangleCount();
  }

  /** Describes a built-in mesh, and adds it to {@link #files}. */
  Json.Obj builtIn(MeshSource.Shape shape) {
    return described.computeIfAbsent(
        shape,
        any -> {
          Mesh mesh = Scenery.particle(shape);
          String path = FOLDER + "/" + Keywords.of(shape) + "." + EXTENSION;
          files.put(path, bytes(mesh));
          return describe(mesh, path);
        });
  }

  /** By path, the built-in meshes that were asked for. */
  Map<String, byte[]> files() {
    return files;
  }

  private static Json.Obj describe(Mesh mesh, String path) {
    Json.Obj offsets = Json.object();
    for (Attribute attribute : Attribute.values()) {
      offsets = offsets.with(Keywords.of(attribute), Json.of(Mesh.offset(attribute) * Float.BYTES));
    }
    return Json.object()
        .with("file", path)
        .with("vertices", Json.of(mesh.vertexCount()))
        .with("triangles", Json.of(mesh.triangleCount()))
        .with("stride", Json.of(Mesh.STRIDE * Float.BYTES))
        .with("offsets", offsets);
  }

  private static byte[] bytes(Mesh mesh) {
    float[] vertices = mesh.vertices();
    int[] indices = mesh.indices();
    ByteBuffer buffer =
        ByteBuffer.allocate(Math.toIntExact(size(mesh))).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(vertices);
    buffer.position(Float.BYTES * vertices.length).asIntBuffer().put(indices);
    return buffer.array();
  }
}
