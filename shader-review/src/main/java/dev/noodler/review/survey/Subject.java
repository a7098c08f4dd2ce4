package dev.noodler.review.survey;

import dev.noodler.graph.diagnostic.Place;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** What has a cost: a material's file, or an effect's file and one of its emitters. */
public record Subject(Path file, Optional<String> emitter) {
  /** Such as {@code fx/fire.effect#flames}: from a folder, and the same on every system. */
  public String name(Path root) {
    Path from = root.toAbsolutePath().normalize().relativize(file.toAbsolutePath().normalize());
    return from.toString().replace(File.separatorChar, '/') + suffix();
  }

  /** With the file as the user spelt it. */
  @Override
  public String toString() {
    return file + suffix();
  }

  /** Where a problem with it belongs. */
  public Place place() {
    return emitter
        .<Place>map(name -> new Place.InGraph(file.toString(), name, ""))
        .orElseGet(() -> new Place.InFile(file.toString()));
  }

  private String suffix() {
    return emitter.map(name -> "#" + name).orElse("");
  }
}
