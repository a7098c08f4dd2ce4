package dev.noodler.review.cache;

import dev.noodler.graph.file.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What is kept by one build of Noodler is not for another. */
public final class Noodler {
  /** The compiler and the built-in nodes, as this process found them. */
  public static final Key BUILD = build();

  private Noodler() {}

  private static Key build() {
    List<String> stamps = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (new File(entry).exists()) {
        Folders.find(Path.of(entry), "")
            .value()
            .orElse(List.of())
            .forEach(file -> stamps.add(Key.stamp(file)));
      }
    }
    return Key.of(stamps);
  }
}
