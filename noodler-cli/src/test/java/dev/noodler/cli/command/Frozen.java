package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Files as released Noodlers stored them. They are never edited, only added to. */
final class Frozen {
  static final Path FOLDER =
      Path.of(
          System.getProperty("noodler.root"),
          "noodler-cli/src/test/resources/dev/noodler/cli/frozen");

  /** A library that uses every key of format 1. */
  static final Path LIBRARY = FOLDER.resolve("format1");

  private Frozen() {}

  static List<Path> files(String extension) {
    return Folders.find(LIBRARY, extension).orElseThrow();
  }

  static Path copyTo(Path folder) throws IOException {
    for (Path file : files("")) {
      AtomicFiles.write(folder.resolve(LIBRARY.relativize(file)), Files.readAllBytes(file))
          .orElseThrow();
    }
    return folder;
  }

  /** Runs a command that must find no fault in any file, and gives what it printed. */
  static String quietly(Map<String, String> environment, Object... arguments) {
    Noodler run = Noodler.run(environment, arguments);
    assertThat(run.err()).doesNotContain(": error:", ": warning:");
    assertThat(run.exit()).isZero();
    return run.out();
  }
}
