package dev.noodler.cli.command;

import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs the commands that people wait for most often, so that the launcher's archive of classes
 * holds all that they load. It leaves nothing behind.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    System.exit(run(new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
  }

  /** Gives the worst of the commands' exit codes. */
  static int run(PrintWriter log) throws IOException {
    Path scratch = Files.createTempDirectory("noodler-rehearsal");
    Map<String, String> environment =
        Map.of("NOODLER_USER_DIR", scratch.resolve("user").toString());
    String[] export = {
      "export",
      Presets.showcase().toString(),
      "--target",
      "bundle",
      "--out",
      scratch.resolve("out").toString()
    };
    try {
      // The second export reads what the first remembered, as one after an edit does.
      return Stream.of(new String[] {"check", Presets.folder().toString()}, export, export)
          .mapToInt(command -> Main.run(environment, log, log, command))
          .max()
          .orElseThrow();
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
