package dev.noodler.cli.cost;

import static dev.noodler.cli.cost.TextTable.percent;
import static dev.noodler.cli.cost.TextTable.printable;
import static dev.noodler.cli.cost.TextTable.whole;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;
import dev.noodler.review.advice.Advice;
import dev.noodler.review.advice.Adviser;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.survey.MaterialCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * All that is known of one material: its figures beside their limits, its nodes, loops and advice.
 */
public final class Breakdown {
  private static final List<Stage> STAGES = List.of(Stage.FRAGMENT, Stage.VERTEX);
  private static final int BAR = 10;

  private Breakdown() {}

  public static String of(MaterialCost material) {
    List<String> parts = new ArrayList<>();
    parts.add(printable(material.subject().toString()) + "\n");
    parts.add(figures(material).toString());
    parts.add(lines(breaches(material)));
    for (Stage stage : STAGES) {
      parts.add(nodes(material, stage).toString());
      parts.add(
          lines(
              material.figures().estimate().stage(stage).loops().stream()
                  .map(Breakdown::loop)
                  .toList()));
    }
    for (Advice advice :
        Adviser.advise(material.build(), material.nodes(), material.figures().estimate().chip())) {
      parts.add(
          lines(
              List.of(
                  "Advice: " + advice.title() + "; " + advice.saving().describe(), advice.text())));
    }
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  /** The machine code of both stages, each under a comment that says whose it is. */
  public static String disassembly(MaterialCost material, Map<Stage, String> code) {
    StringBuilder text = new StringBuilder();
    for (Stage stage : STAGES) {
      String title =
          material.subject() + ", " + Keywords.of(stage) + " stage, " + material.figures().label();
      text.append(text.isEmpty() ? "" : "\n").append("; ").append(printable(title)).append('\n');
      text.append(code.getOrDefault(stage, "").stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A sentence for each limit that is broken, and one for the waiver that excuses them. */
  static List<String> breaches(MaterialCost material) {
    List<String> lines =
        new ArrayList<>(material.breaches().stream().map(Breach::message).toList());
    if (!lines.isEmpty()) {
      material.budget().waiver().ifPresent(reason -> lines.add("waived: " + reason));
    }
    return lines;
  }

  private static TextTable figures(MaterialCost material) {
    Figures figures = material.figures();
    TextTable table =
        new TextTable()
            .words("Figure")
            .numbers("Fragment")
            .numbers("Limit")
            .numbers("Vertex")
            .numbers("Limit")
            .words("Source");
    for (Metric metric : Metric.values()) {
      List<String> row = new ArrayList<>(List.of(metric.words()));
      for (Stage stage : STAGES) {
        OptionalDouble value = metric.of(figures, stage);
        row.add(value.isPresent() ? whole(value.getAsDouble()) : "");
        row.add(
            material.budget().limit(stage, metric).map(limit -> whole(limit.value())).orElse(""));
      }
      if (metric.of(figures, Stage.FRAGMENT).isEmpty()) {
        row.add("needs the driver");
      } else {
        row.add(metric.isMeasuredIn(figures) ? figures.label() : figures.estimateLabel());
      }
      table.add(row);
    }
    return table;
  }

  private static TextTable nodes(MaterialCost material, Stage stage) {
    StageEstimate estimate = material.figures().estimate().stage(stage);
    double all = estimate.total().cycles();
    TextTable table =
        new TextTable()
            .words(
                (stage == Stage.VERTEX ? "Vertex" : "Fragment")
                    + ", "
                    + material.figures().estimateLabel())
            .words("Type")
            .numbers("Cycles")
            .words("Share")
            .numbers("Arithmetic")
            .numbers("Transcendentals")
            .numbers("Samples")
            .numbers("Dependent")
            .numbers("Interpolators");
    List<Blame> rows = new ArrayList<>(Blame.of(material, stage));
    rows.add(Blame.ofMesh(material, stage));
    for (Blame blame : rows) {
      double cycles = blame.cost().cycles();
      table.add(
          row(
              blame,
              TextTable.bar(cycles / all, BAR) + String.format(" %4s", percent(cycles, all))));
    }
    table.add(row(new Blame("(in all)", "", estimate.total()), ""));
    return table;
  }

  private static List<String> row(Blame blame, String share) {
    Cost cost = blame.cost();
    return List.of(
        blame.node(),
        blame.type(),
        whole(cost.cycles()),
        share,
        count(cost.arithmetic()),
        count(cost.transcendentals()),
        count(cost.samples()),
        count(cost.dependentSamples()),
        count(cost.interpolators()));
  }

  private static String count(double number) {
    return Math.round(number) == 0 ? "" : whole(number);
  }

  private static String loop(StageEstimate.Loop loop) {
    return loop.node()
        + ": a loop"
        + (loop.function().isEmpty() ? "" : " in " + loop.function())
        + " counts "
        + loop.counted()
        + " times, as an estimated "
        + whole(loop.cycles())
        + " cycles"
        + (loop.bound() == 0
            ? ", however often it runs."
            : ". At its most, "
                + whole(loop.bound())
                + " turns, it takes "
                + whole(loop.cyclesAtBound())
                + ".");
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(line -> printable(line) + "\n").collect(Collectors.joining());
  }
}
