package dev.noodler.cli.limits;

import dev.noodler.cli.command.Noodler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs cases through the command line in this process, so that they have its heap and stack. */
final class Trials {
  static final String PASSED = "ok";
  private static final int LONGEST_QUOTE = 300;

  private Trials() {}

  /** Takes a scratch folder, and a pattern for the starts of the cases' names. */
  public static void main(String[] arguments) throws IOException {
    Pattern wanted = Pattern.compile(arguments[1]);
    boolean allPassed = true;
    for (Case each : Edges.all().filter(any -> wanted.matcher(any.name()).lookingAt()).toList()) {
      Path folder = Files.createTempDirectory(Path.of(arguments[0]), "case");
      allPassed &= passes(each, folder);
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.exit(allPassed ? 0 : 1);
  }

  private static boolean passes(Case trial, Path folder) {
    Object[] command = trial.command().apply(new Inputs(folder)).toArray();
    long start = System.nanoTime();
    Noodler run = Noodler.run(command);
    double seconds = (System.nanoTime() - start) / 1e9;
    boolean passed =
        trial.says().isEmpty()
            ? run.exit() == 0
            : run.exit() == 1
                && run.err().contains(trial.says())
                && !run.err().contains("noodler: error");
    String said = run.err().lines().findFirst().orElse("").replace(folder + "/", "");
    System.out.printf(
        Locale.ROOT,
        "%-6s %-30s %5.1f s  %s%n",
        passed ? PASSED : "FAILED",
        trial.name(),
        seconds,
        said.substring(0, Math.min(said.length(), LONGEST_QUOTE)));
    return passed;
  }
}
