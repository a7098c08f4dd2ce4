package dev.noodler.preview.mesh;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.system.FileVersion;
import dev.noodler.preview.system.Natives;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Reads OBJ, glTF and FBX files through Assimp, as one mesh that just fits in the unit sphere.
 * Nothing says which baked colours are points, so a mesh that holds data keeps its own coordinates,
 * and its {@link Mesh#placement} does the fitting.
 */
public final class MeshFiles {

  private static final int CHECK = Assimp.aiProcess_ValidateDataStructure;

  /** These are slow, so they wait until the triangles have been counted. */
  private static final int STEPS =
      Assimp.aiProcess_Triangulate
          | Assimp.aiProcess_SortByPType
          | Assimp.aiProcess_JoinIdenticalVertices;

  /** The first bytes of the byte-order marks of UTF-8 and UTF-16. */
  private static final Set<Integer> MARK_STARTS = Set.of(0xEF, 0xFE, 0xFF);

  private static final List<String> UNREAD =
      List.of(
          Assimp.AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS,
          Assimp.AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
          Assimp.AI_CONFIG_IMPORT_FBX_READ_LIGHTS,
          Assimp.AI_CONFIG_IMPORT_FBX_READ_TEXTURES);

  /** Something of Assimp's, with the transform from its space to the file's. */
  private record Placed<T>(T item, Matrix4d transform) {}

  private MeshFiles() {}

  public static Result<Mesh> load(Path file) {
    if (!new MeshSource.File(file).isMesh()) {
      return Result.failure(
          Diagnostic.error(
              file,
              "this is not a mesh. Use "
                  + Keywords.list(MeshSource.Shape.class)
                  + ", or a file that ends in one of "
                  + String.join(", ", MeshSource.File.EXTENSIONS)
                  + "."));
    }
    return FileVersion.of(file)
        .flatMap(
            version ->
                Natives.read(file, () -> mendedText(file).flatMap(text -> read(file, text))));
  }

  /** What Assimp gets in place of a file that it would misread, as it does a byte-order mark. */
  private static Result<Optional<String>> mendedText(Path file) {
    if (Folders.hasExtension(file, ".gltf")) {
      return Result.of(GltfBuffers.withFullPaths(file));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Folders.hasExtension(file, ".obj") && MARK_STARTS.contains(in.read())
          ? TextFiles.read(file).map(Optional::of)
          : Result.of(Optional.empty());
    } catch (IOException e) {
      return FileVersion.unreadable(file, TextFiles.reason(e) + ".");
    }
  }

  private static @Nullable AIScene open(
      Path file, Optional<String> text, AIPropertyStore settings) {
    if (text.isEmpty()) {
      return Assimp.aiImportFileExWithProperties(
          file.toAbsolutePath().toString(), CHECK, null, settings);
    }
    ByteBuffer bytes = MemoryUtil.memUTF8(text.get(), false);
    try {
      return Assimp.aiImportFileFromMemoryWithProperties(
          bytes, CHECK, Folders.hasExtension(file, ".obj") ? "obj" : "gltf", settings);
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  /** Synchronised because Assimp keeps its last error in a global. */
  private static synchronized Result<Mesh> read(Path file, Optional<String> text) {
    AIPropertyStore settings = requireNonNull(Assimp.aiCreatePropertyStore());
    // What is not drawn must not be able to fail the file.
    UNREAD.forEach(part -> Assimp.aiSetImportPropertyInteger(settings, part, 0));
    AIScene scene = open(file, text, settings);
    Assimp.aiReleasePropertyStore(settings);
    if (scene == null) {
      return damaged(file);
    }
    long triangles = triangles(scene);
    if (triangles == 0 || triangles > Limits.MESH_TRIANGLES) {
      Assimp.aiReleaseImport(scene);
      return FileVersion.unreadable(
          file,
          triangles == 0
              ? "it has no triangles. Export it with its faces."
              : "it has "
                  + Limits.show(triangles)
                  + " triangles, over the limit of "
                  + Limits.show(Limits.MESH_TRIANGLES)
                  + " for a mesh. Export a simpler one.");
    }
    // Assimp releases the scene itself if this fails.
    AIScene processed = Assimp.aiApplyPostProcessing(scene, STEPS);
    if (processed == null) {
      return damaged(file);
    }
    try {
      List<Placed<AIMesh>> meshes = placedMeshes(processed);
      return meshes.isEmpty() ? damaged(file) : joined(file, meshes);
    } finally {
      Assimp.aiReleaseImport(processed);
    }
  }

  private static Result<Mesh> damaged(Path file) {
    return FileVersion.unreadable(
        file, "it is damaged or incomplete (" + Assimp.aiGetErrorString() + "). Export it again.");
  }

  /** How many there will be once polygons are cut up, with a part counted wherever it is placed. */
  private static long triangles(AIScene scene) {
    Map<Long, Long> counts = new HashMap<>();
    return placedMeshes(scene).stream()
        .map(Placed::item)
        .mapToLong(
            mesh ->
                counts.computeIfAbsent(
                    mesh.address(),
                    address ->
                        mesh.mFaces().stream()
                            .mapToLong(face -> Math.max(0, face.mNumIndices() - 2))
                            .sum()))
        .sum();
  }

  private static List<Placed<AIMesh>> placedMeshes(AIScene scene) {
    List<Placed<AIMesh>> placed = new ArrayList<>();
    Deque<Placed<AINode>> waiting = new ArrayDeque<>();
    AINode root = scene.mRootNode();
    if (root != null) {
      waiting.add(new Placed<>(root, matrix(root.mTransformation())));
    }
    while (!waiting.isEmpty()) {
      Placed<AINode> next = waiting.remove();
      AINode node = next.item();
      for (int i = 0; i < node.mNumMeshes(); i++) {
        int index = requireNonNull(node.mMeshes()).get(i);
        AIMesh mesh = AIMesh.create(requireNonNull(scene.mMeshes()).get(index));
        if ((mesh.mPrimitiveTypes()
                & (Assimp.aiPrimitiveType_TRIANGLE | Assimp.aiPrimitiveType_POLYGON))
            != 0) {
          placed.add(new Placed<>(mesh, next.transform()));
        }
      }
      for (int i = 0; i < node.mNumChildren(); i++) {
        AINode child = AINode.create(requireNonNull(node.mChildren()).get(i));
        waiting.add(
            new Placed<>(
                child, new Matrix4d(next.transform()).mul(matrix(child.mTransformation()))));
      }
    }
    return placed;
  }

  private static Result<Mesh> joined(Path file, List<Placed<AIMesh>> meshes) {
    VertexSets sets = new VertexSets(meshes.stream().map(Placed::item).toList());
    boolean holdsData = sets.holdData();
    Matrix4d first = meshes.get(0).transform();
    // As in an engine, the node of a single object is that object's transform.
    boolean isOneObject =
        holdsData
            && first.determinant() != 0
            && meshes.stream().allMatch(mesh -> mesh.transform().equals(first, 0));
    Matrix4d toFile = isOneObject ? first : new Matrix4d();
    // Vertices are floats, which would lose a small object that a node has put far away.
    Matrix4d nearer = new Matrix4d();
    if (!holdsData) {
      nearer.translation(first.getTranslation(new Vector3d()).negate());
    }
    List<Part> parts =
        meshes.stream()
            .map(
                mesh ->
                    Part.of(
                        mesh.item(),
                        isOneObject ? new Matrix4d() : new Matrix4d(nearer).mul(mesh.transform()),
                        sets))
            .toList();
    return fit(file, () -> positions(parts).map(toFile::transformPosition))
        .map(
            fit -> {
              Mesh whole = new Mesh();
              for (Part part : parts) {
                if (!holdsData) {
                  part.mesh().move(fit::transformPosition);
                }
                whole.addAll(part.completed());
              }
              if (holdsData) {
                whole.place(fit.mul(toFile));
              }
              return whole;
            });
  }

  /** What centres these points and scales them to radius 1. */
  private static Result<Matrix4d> fit(Path file, Supplier<Stream<Vector3d>> points) {
    Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
    points
        .get()
        .forEach(
            point -> {
              least.min(point);
              most.max(point);
            });
    Vector3d centre = least.add(most).mul(0.5);
    double radius = points.get().mapToDouble(centre::distance).max().orElse(0);
    if (!Double.isFinite(radius) || radius == 0) {
      return FileVersion.unreadable(
          file, "its vertices are all in one place, or are not all numbers. Export it again.");
    }
    return Result.of(new Matrix4d().scaling(1 / radius).translate(centre.negate()));
  }

  private static Stream<Vector3d> positions(List<Part> parts) {
    return parts.stream()
        .map(Part::mesh)
        .flatMap(
            mesh ->
                IntStream.range(0, mesh.vertexCount())
                    .mapToObj(vertex -> mesh.vector(vertex, Attribute.POSITION)));
  }

  /** Assimp stores a matrix row by row, and JOML column by column. */
  private static Matrix4d matrix(AIMatrix4x4 matrix) {
    return new Matrix4d(new Matrix4f().setFromAddress(matrix.address())).transpose();
  }
}
