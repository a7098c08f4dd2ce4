package dev.noodler.preview.scene;

import dev.noodler.effects.ground.Ground;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Where the light around the mesh comes from. */
public sealed interface SceneSource permits Scene, SceneSource.File {
  /** An equirectangular HDR or EXR image, whose middle lies towards -z. */
  record File(Path path) implements SceneSource {
    @Override
    public Sun sun() {
      return new Sun(0, 0, 1);
    }
  }

  /** Where its sun stands until it is moved. */
  Sun sun();

  /** What particles collide with, and the walker treads on. */
  default Ground ground() {
    return Ground.FLAT;
  }

  /**
   * The scene of this name, in any case, or the file at this path if that ends in .hdr or .exr.
   *
   * @throws java.nio.file.InvalidPathException if the system cannot spell the path
   */
  static Optional<SceneSource> parse(String nameOrPath) {
    Path path = Path.of(nameOrPath);
    return Folders.hasExtension(path, ".hdr") || Folders.hasExtension(path, ".exr")
        ? Optional.of(new File(path))
        : Keywords.parse(Scene.class, nameOrPath.toLowerCase(Locale.ROOT))
            .map(SceneSource.class::cast);
  }
}
