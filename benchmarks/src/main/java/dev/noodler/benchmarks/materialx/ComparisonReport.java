package dev.noodler.benchmarks.materialx;

import dev.noodler.exchange.materialx.document.Documents;
import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lists each output that differs or is not drawn, then the shares that agree, and writes the
 * sheets.
 */
public final class ComparisonReport {
  private final Map<String, Tally> tallies = new TreeMap<>();
  private final Map<String, Sheet> sheets = new TreeMap<>();

  private ComparisonReport() {}

  /** Takes the folder that the generator's script was run in. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path folder = Path.of(arguments[0]);
    ComparisonReport report = new ComparisonReport();
    try (Comparison comparison = new Comparison();
        Stream<Path> files = Files.list(folder.resolve("references"))) {
      for (Path file : files.sorted().toList()) {
        report.compare(Reference.Document.read(file), comparison);
      }
    }
    System.out.println("\n" + Tally.heading());
    report.tallies.forEach((name, tally) -> System.out.println(tally.row(name)));
    System.out.println("\nOurs is on the left of each pair in:");
    for (Map.Entry<String, Sheet> sheet : report.sheets.entrySet()) {
      Path file = folder.resolve(sheet.getKey() + ".png");
      sheet.getValue().write(file);
      System.out.println(file);
    }
  }

  private void compare(Reference.Document document, Comparison comparison) {
    if (!document.failure().isEmpty()) {
      System.out.println("unread by the reference: " + document.name() + ": " + document.failure());
    }
    Result<Element> root = Documents.read(document.file());
    for (Reference reference : document.outputs()) {
      Outcome outcome = comparison.of(root, reference);
      String name = document.file().getFileName() + " " + reference.path();
      for (String kind : reference.noise() ? List.of("all") : List.of("all", "without noise")) {
        tallies.computeIfAbsent(document.group() + ", " + kind, key -> new Tally()).add(outcome);
      }
      if (outcome instanceof Outcome.NoReference none) {
        System.out.println("no reference: " + name + ": " + none.reason());
      } else if (outcome instanceof Outcome.NoImport none) {
        System.out.println("not imported: " + name + ": " + none.reason());
      } else if (outcome instanceof Outcome.Drawn drawn) {
        sheet(document.group()).add(name, drawn);
        if (!drawn.difference().agrees()) {
          sheet(reference.noise() ? "noise" : "differences").add(name, drawn);
          System.out.println(
              reference.noise() ? noise(name, drawn.difference()) : differs(name, drawn));
        } else if (drawn.difference().off() > 0) {
          System.out.println("agrees but for " + drawn.difference().off() + " pixels: " + name);
        }
      }
    }
  }

  private Sheet sheet(String name) {
    return sheets.computeIfAbsent(name, key -> new Sheet());
  }

  private static String noise(String name, Difference difference) {
    return String.format(
        Locale.ROOT,
        "noise: %s: mean %.3f against %.3f, deviation %.3f against %.3f",
        name,
        difference.ours().mean(),
        difference.reference().mean(),
        difference.ours().deviation(),
        difference.reference().deviation());
  }

  private static String differs(String name, Outcome.Drawn drawn) {
    Difference difference = drawn.difference();
    return String.format(
        Locale.ROOT,
        "differs: %s: %.1f%% of pixels, by up to %.3f%s",
        name,
        100.0 * difference.off() / difference.pixels(),
        difference.worst(),
        drawn.unfiltered().filter(Difference::agrees).isPresent() ? "; agrees unfiltered" : "");
  }
}
