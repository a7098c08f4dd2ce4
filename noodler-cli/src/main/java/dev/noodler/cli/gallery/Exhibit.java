package dev.noodler.cli.gallery;

import java.nio.file.Path;
import java.util.Optional;

/** A material or an effect whose pictures have been written. */
public record Exhibit(Path file, String title, String help, Path image, Optional<Off> off) {
  /** The picture without the feature that the title names. */
  public record Off(String title, Path image) {}
}
