package dev.noodler.presets.library;

import dev.noodler.graph.file.GraphFiles;
import java.nio.file.Path;

/** The materials that come with Noodler. */
public final class Presets {
  private Presets() {}

  /** Their library, under the folder that the system property {@code noodler.root} names. */
  public static Path folder() {
    return Path.of(System.getProperty("noodler.root", ""), "material-presets", "library")
        .toAbsolutePath()
        .normalize();
  }

  /** The one that the editor opens on. It loads no image, and each thumbnail shows a step. */
  public static Path showcase() {
    return folder().resolve("lava" + GraphFiles.EXTENSION);
  }
}
