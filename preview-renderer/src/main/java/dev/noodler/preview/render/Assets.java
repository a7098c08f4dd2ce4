package dev.noodler.preview.render;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.gl.Cache;
import dev.noodler.preview.gl.ImageTextures;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.gl.Program;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.mesh.MeshFiles;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.mesh.Shapes;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.system.FileVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What frames share on the GPU: programs by their text, and files by their version. */
final class Assets {
  private static final long MIB = 1 << 20;

  private record ProgramKey(String vertex, String fragment) {}

  private record TextureKey(
      Optional<FileVersion> file, Type.Sampler type, Sampling.ColorSpace space) {}

  private record MeshKey(MeshSource source, Optional<FileVersion> file, boolean forParticles) {}

  private final Cache<ProgramKey, Program> programs = new Cache<>(128, 32 * MIB);
  private final Cache<TextureKey, Texture> textures = new Cache<>(128, 512 * MIB);
  private final Cache<MeshKey, MeshBuffers> meshes = new Cache<>(8, 256 * MIB);
  private final Cache<FileVersion, SkyImage> skies = new Cache<>(2, 128 * MIB);
  private final Cache<FileVersion, Grade> grades = new Cache<>(4, 64 * MIB);

  private final Cache<Scenery, MeshBuffers> scenery =
      new Cache<>(Scenery.values().length, 64 * MIB);
  private long compiles;

  long compiles() {
    return compiles;
  }

  Result<Program> program(Shader shader) {
    if (shader.target() != Target.GLSL330) {
      throw new IllegalArgumentException("The preview draws GLSL 330, not " + shader.target());
    }
    return program(shader.file(Stage.VERTEX), shader.file(Stage.FRAGMENT));
  }

  Result<Program> program(ShaderText vertex, ShaderText fragment) {
    return programs.get(
        new ProgramKey(vertex.text(), fragment.text()),
        () -> {
          compiles++;
          return Program.compile(vertex, fragment);
        });
  }

  Result<Texture> white(Type.Sampler type) {
    return textures.get(
        new TextureKey(Optional.empty(), type, Sampling.ColorSpace.LINEAR),
        () -> ImageTextures.white(type));
  }

  Result<Texture> texture(Path file, Type.Sampler type, Sampling.ColorSpace space) {
    return FileVersion.of(file)
        .flatMap(
            version ->
                textures.get(
                    new TextureKey(Optional.of(version), type, space),
                    () -> ImageTextures.load(file, type, space)));
  }

  Result<MeshBuffers> mesh(MeshSource source) {
    return mesh(source, false);
  }

  /** The mesh with its longest side 1 m, and for the plainest shapes with fewer triangles. */
  Result<MeshBuffers> particleMesh(MeshSource source) {
    return mesh(source, true);
  }

  private Result<MeshBuffers> mesh(MeshSource source, boolean forParticles) {
    if (source instanceof MeshSource.File file) {
      return meshes.get(
          new MeshKey(source, FileVersion.of(file.path()).value(), forParticles),
          () ->
              MeshFiles.load(file.path())
                  .map(mesh -> forParticles ? Scenery.fitted(mesh) : mesh)
                  .flatMap(MeshBuffers::upload));
    }
    MeshSource.Shape shape = (MeshSource.Shape) source;
    return meshes.get(
        new MeshKey(source, Optional.empty(), forParticles),
        () -> MeshBuffers.upload(forParticles ? Scenery.particle(shape) : Shapes.of(shape)));
  }

  /** Where the driver has no room, this ends the frame just as a full heap would. */
  MeshBuffers scenery(Scenery piece) {
    return scenery
        .get(piece, () -> MeshBuffers.upload(piece.mesh()))
        .value()
        .orElseThrow(() -> new OutOfMemoryError("no room for " + piece));
  }

  Result<SkyImage> sky(Path file) {
    return FileVersion.of(file).flatMap(version -> skies.get(version, () -> SkyImage.load(file)));
  }

  Result<Grade> grade(Path file) {
    return FileVersion.of(file).flatMap(version -> grades.get(version, () -> Grade.load(file)));
  }

  /** Ends a frame, and frees what no longer fits. */
  void trim() {
    List.of(programs, textures, meshes, scenery, skies, grades).forEach(Cache::trim);
  }
}
