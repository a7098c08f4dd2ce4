package dev.noodler.benchmarks.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Sha256;
import dev.noodler.graph.file.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times exports as commands and in this process, and exits with 1 if a ratio misses its goal. */
public final class ExportReport {
  private static final int MATERIALS = 2000;
  private static final int EDITS = 3;
  private static final double MOST_EDIT = 0.1;
  private static final double MOST_GROWTH = 12;

  /**
   * A way to export a library. It keeps all that it writes in {@code home}, and gives the summary.
   */
  private interface Way {
    String export(Library library, Path home) throws IOException, InterruptedException;
  }

  private ExportReport() {}

  /** Takes the materials to a shape, an empty folder, and the words that start Noodler. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int perShape = Integer.parseInt(arguments[0]);
    Path scratch = Path.of(arguments[1]).toAbsolutePath();
    List<String> noodler = List.of(arguments).subList(2, arguments.length);
    boolean met =
        report(
            "As commands, with the start of Java",
            perShape,
            scratch.resolve("commands"),
            (library, home) -> command(noodler, library, home));
    met &=
        report(
            "In a process that has exported before",
            perShape,
            scratch.resolve("warm"),
            ExportReport::here);
    System.exit(met ? 0 : 1);
  }

  private static boolean report(String title, int perShape, Path scratch, Way way)
      throws IOException, InterruptedException {
    Library small = new Library(scratch.resolve("small"), MATERIALS / 10, perShape);
    Library large = new Library(scratch.resolve("large"), MATERIALS, perShape);
    System.out.println(title);
    way.export(small, scratch.resolve("warm-up"));
    double few = time("A tenth", way, small, scratch.resolve("few"));
    double all = time("In full", way, large, scratch.resolve("all"));
    double edited = 0;
    for (int i = 0; i < EDITS; i++) {
      large.edit();
      edited += time("One edit", way, large, scratch.resolve("all")) / EDITS;
    }
    way.export(large, scratch.resolve("fresh"));
    if (!digests(scratch.resolve("all/out")).equals(digests(scratch.resolve("fresh/out")))) {
      throw new IllegalStateException("The edited export differs from a fresh one");
    }
    System.out.printf(
        Locale.ROOT,
        """
          After one edit, to in full: %.3f (goal: at most %.1f)
          Ten times the materials:    %.1f (goal: at most %.0f)
        """,
        edited / all,
        MOST_EDIT,
        all / few,
        MOST_GROWTH);
    return edited <= MOST_EDIT * all && all <= MOST_GROWTH * few;
  }

  private static double time(String name, Way way, Library library, Path home)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String summary = way.export(library, home);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "  %-8s %6.2f s  %s%n", name, seconds, summary);
    return seconds;
  }

  private static String command(List<String> noodler, Library library, Path home)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(noodler);
    words.addAll(
        List.of(
            "export",
            library.folder.toString(),
            "--target",
            "bundle",
            "--out",
            home.resolve("out").toString()));
    Path log = Files.createDirectories(home).resolve("log");
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(log.toFile());
    builder.environment().put("NOODLER_USER_DIR", home.resolve("user").toString());
    builder.environment().put("JDK_JAVA_OPTIONS", "-Xmx1g");
    Process process = builder.start();
    String summary = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(Files.readString(log));
    }
    return summary;
  }

  /** With a new exporter, which has only what the last one left on disk. */
  private static String here(Library library, Path home) {
    Request request =
        new Request(library.folder, Destination.BUNDLE, home.resolve("out"), Request.Mode.BUILD);
    Exporter exporter = new Exporter(request, UserFolders.in(home.resolve("user")));
    Outcome outcome = exporter.export(Map.of(), Watcher.NONE);
    return outcome
        .summary()
        .orElseThrow(() -> new IllegalStateException(outcome.diagnostics().toString()))
        .toString();
  }

  private static Map<Path, String> digests(Path folder) throws IOException {
    Map<Path, String> digests = new HashMap<>();
    for (Path file : Folders.find(folder, "").orElseThrow()) {
      digests.put(folder.relativize(file), Sha256.of(file));
    }
    return digests;
  }
}
