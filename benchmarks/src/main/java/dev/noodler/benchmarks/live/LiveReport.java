package dev.noodler.benchmarks.live;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.live.LiveExport;
import dev.noodler.exchange.live.Round;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Drags values of the preset {@code wet-moss} through a live link, as the editor would. */
public final class LiveReport {
  private static final int WARM_UP = 60;
  private static final int STEPS = 40;

  /** What one edit took. */
  private record Step(double millis, int compiled) {}

  private final BlockingQueue<Round> rounds = new LinkedBlockingQueue<>();
  private final Path file;
  private Graph graph;
  private int edits;

  private LiveReport(Path library) {
    file = library.resolve("wet-moss.noodle");
    graph = GraphFiles.load(file).orElseThrow();
  }

  /** The arguments are an empty folder to work in, and how many materials to add to the presets. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| Materials | Edit | Median, ms | Slowest, ms | Compiled | Of a full export |");
    System.out.println("|---|---|---|---|---|---|");
    Path home = Path.of(arguments[0]).toRealPath();
    Path library = library(home, Integer.parseInt(arguments[1]));
    Request request =
        new Request(library, Destination.BUNDLE, home.resolve("out"), Request.Mode.TUNE);
    boolean valuesOnly = new LiveReport(library).run(request, UserFolders.in(home.resolve("user")));
    System.exit(valuesOnly ? 0 : 1);
  }

  /** The presets, and further materials that differ from {@code wet-moss} in a parameter. */
  private static Path library(Path home, int further) throws IOException {
    Path library = home.resolve("library");
    try (Stream<Path> files = Files.walk(Presets.folder())) {
      for (Path each : files.toList()) {
        Files.copy(each, library.resolve(Presets.folder().relativize(each)));
      }
    }
    Graph moss = GraphFiles.load(library.resolve("wet-moss.noodle")).orElseThrow();
    for (int i = 0; i < further; i++) {
      Files.writeString(
          library.resolve("moss-" + i + GraphFiles.EXTENSION),
          GraphFiles.format(withParameter(moss, (double) i / further)));
    }
    return library;
  }

  private boolean run(Request request, UserFolders folders) throws InterruptedException {
    try (LiveExport live = LiveExport.start(request, folders, Map::of, rounds::add)) {
      Round full = rounds.take();
      drag(live, LiveReport::withParameter, WARM_UP);
      List<Step> parameter = drag(live, LiveReport::withParameter, STEPS);
      List<Step> first = drag(live, LiveReport::withConstant, 1);
      List<Step> constant = drag(live, LiveReport::withConstant, STEPS);
      print(full, "A parameter", parameter);
      print(full, "A constant, the first time", first);
      print(full, "That constant again", constant);
      return compiled(parameter) + compiled(constant) == 0;
    }
  }

  private List<Step> drag(LiveExport live, BiFunction<Graph, Double, Graph> edit, int steps)
      throws InterruptedException {
    List<Step> taken = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      edits++;
      Graph edited = edit.apply(graph, edits / 256.0);
      graph = edited;
      long began = System.nanoTime();
      live.edit(() -> Map.of(file, GraphFiles.format(edited)));
      Outcome.Summary summary = summary(rounds.take());
      if (summary.changes().written() == 0) {
        throw new IllegalStateException("An edit did not reach the manifest");
      }
      taken.add(new Step((System.nanoTime() - began) / 1e6, summary.compiled()));
    }
    return taken;
  }

  private static Graph withParameter(Graph graph, double value) {
    Parameter.Numeric growth =
        (Parameter.Numeric) Objects.requireNonNull(graph.parameters().get("growth"));
    return graph.withParameter("growth", growth.withValue(Value.floats(value)));
  }

  private static Graph withConstant(Graph graph, double value) {
    Node node = graph.node("stoneNormal").orElseThrow();
    return graph.withNode("stoneNormal", node.withInput("strength", Literal.of(value)));
  }

  private static void print(Round full, String edit, List<Step> steps) {
    double[] millis = steps.stream().mapToDouble(Step::millis).sorted().toArray();
    double median = millis[millis.length / 2];
    System.out.printf(
        Locale.ROOT,
        "| %,d | %s | %.0f | %.0f | %d | %.1f%% |%n",
        summary(full).materials(),
        edit,
        median,
        millis[millis.length - 1],
        compiled(steps),
        100 * median / full.took().toMillis());
  }

  private static int compiled(List<Step> steps) {
    return steps.stream().mapToInt(Step::compiled).sum();
  }

  private static Outcome.Summary summary(Round round) {
    return round
        .outcome()
        .summary()
        .orElseThrow(() -> new IllegalStateException(round.outcome().diagnostics().toString()));
  }
}
