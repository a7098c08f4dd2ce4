package dev.noodler.cli.cost;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.survey.MaterialCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Costs as RFC 4180 has CSV, with a row for each stage of each material. */
public final class CostCsv {
  /** A spreadsheet runs a cell that starts with one of these, quoted or not. */
  private static final String FORMULA = "=+-@＝＋－＠";

  private CostCsv() {}

  public static String of(List<MaterialCost> materials) {
    List<String> headings = new ArrayList<>(List.of("file", "emitter", "stage", "chip", "driver"));
    Metric.measurable().forEach(metric -> headings.add("measured." + Keywords.of(metric)));
    Metric.estimable().forEach(metric -> headings.add("estimate." + Keywords.of(metric)));
    headings.addAll(
        List.of(
            "estimate.loops",
            "estimate.dearestNode",
            "budget.cycles",
            "budget.verdict",
            "budget.waiver"));
    StringBuilder text = new StringBuilder(line(headings));
    for (MaterialCost material : materials) {
      for (Stage stage : Stage.values()) {
        text.append(line(row(material, stage)));
      }
    }
    return text.toString();
  }

  private static List<String> row(MaterialCost material, Stage stage) {
    Optional<Measurement> measured = material.figures().measured();
    StageEstimate estimate = material.figures().estimate().stage(stage);
    Cost total = estimate.total();
    List<String> cells = new ArrayList<>();
    cells.add(text(material.subject().file().toString()));
    cells.add(text(material.subject().emitter().orElse("")));
    cells.add(Keywords.of(stage));
    cells.add(Keywords.of(material.figures().estimate().chip()));
    cells.add(text(measured.map(Measurement::driver).orElse("")));
    for (Metric metric : Metric.measurable()) {
      cells.add(measured.map(found -> number(metric.of(found.stage(stage)))).orElse(""));
    }
    Metric.estimable().forEach(metric -> cells.add(number(metric.of(total))));
    cells.add(number(estimate.loops().size()));
    cells.add(text(Blame.of(material, stage).stream().findFirst().map(Blame::node).orElse("")));
    cells.add(
        material
            .budget()
            .limit(stage, Metric.CYCLES)
            .map(limit -> number(limit.value()))
            .orElse(""));
    cells.add(Keywords.of(material.verdict()));
    cells.add(text(material.budget().waiver().orElse("")));
    return cells;
  }

  /** Always quoted, since in some countries a semicolon parts the cells. */
  private static String text(String text) {
    if (text.isEmpty()) {
      return "";
    }
    char first = text.charAt(0);
    boolean runs =
        FORMULA.indexOf(first) >= 0
            || Character.isWhitespace(first)
            || Character.isISOControl(first);
    return '"' + (runs ? "'" : "") + text.replace("\"", "\"\"") + '"';
  }

  private static String number(double number) {
    return Json.of(number).toString();
  }

  private static String line(List<String> cells) {
    return String.join(",", cells) + "\r\n";
  }
}
