package dev.noodler.cli.cost;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.StageMeasurement;
import dev.noodler.review.survey.MaterialCost;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Costs as JSON, with a line for each material. */
public final class CostJson {
  private static final Json NULL = new Json.Null();
  private static final List<Metric> ESTIMABLE = Metric.estimable();

  private CostJson() {}

  public static String of(List<MaterialCost> materials) {
    return JsonWriter.document(Json.array(materials.stream().map(CostJson::material)), 1);
  }

  private static Json material(MaterialCost material) {
    Json.Obj json = Json.object().with("file", material.subject().file().toString());
    Optional<String> emitter = material.subject().emitter();
    if (emitter.isPresent()) {
      json = json.with("emitter", emitter.get()).with("material", material.material().toString());
    }
    return json.with("estimate", estimate(material))
        .with("measured", material.figures().measured().map(CostJson::measured).orElse(NULL))
        .with("budget", budget(material));
  }

  private static Json estimate(MaterialCost material) {
    Estimate estimate = material.figures().estimate();
    Json.Obj json = Json.object().with("chip", Keywords.of(estimate.chip()));
    for (Stage stage : Stage.values()) {
      StageEstimate found = estimate.stage(stage);
      json =
          json.with(
              Keywords.of(stage),
              cost(found.total())
                  .with("nodes", Json.array(Blame.of(material, stage).stream().map(CostJson::node)))
                  .with("loops", Json.array(found.loops().stream().map(CostJson::loop))));
    }
    return json;
  }

  private static Json node(Blame blame) {
    // A large library has many nodes, and each call of "with" would copy the object.
    Map<String, Json> members = new LinkedHashMap<>();
    members.put("node", Json.of(blame.node()));
    members.put("type", Json.of(blame.type()));
    ESTIMABLE.forEach(metric -> members.put(Keywords.of(metric), Json.of(metric.of(blame.cost()))));
    return new Json.Obj(members);
  }

  private static Json loop(StageEstimate.Loop loop) {
    return Json.object()
        .with("node", loop.node())
        .with("function", loop.function())
        .with("countedTurns", Json.of(loop.counted()))
        .with("mostTurns", loop.bound() == 0 ? NULL : Json.of(loop.bound()))
        .with("cycles", Json.of(Metric.rounded(loop.cycles())));
  }

  private static Json.Obj cost(Cost cost) {
    return figures(ESTIMABLE, metric -> metric.of(cost));
  }

  private static Json measured(Measurement measured) {
    Json.Obj json =
        Json.object().with("chip", Keywords.of(measured.chip())).with("driver", measured.driver());
    for (Stage stage : Stage.values()) {
      StageMeasurement found = measured.stage(stage);
      json =
          json.with(
              Keywords.of(stage),
              figures(Metric.measurable(), metric -> metric.of(found))
                  .with("scalarRegisters", Json.of(found.scalarRegisters())));
    }
    return json;
  }

  private static Json.Obj figures(List<Metric> metrics, ToDoubleFunction<Metric> value) {
    Map<String, Json> members = new LinkedHashMap<>();
    metrics.forEach(
        metric -> members.put(Keywords.of(metric), Json.of(value.applyAsDouble(metric))));
    return new Json.Obj(members);
  }

  private static Json budget(MaterialCost material) {
    List<Limit> broken = material.breaches().stream().map(Breach::limit).toList();
    return Json.object()
        .with("verdict", Keywords.of(material.verdict()))
        .with("waiver", material.budget().waiver().<Json>map(Json::of).orElse(NULL))
        .with(
            "limits",
            Json.array(
                material.budget().limits().stream()
                    .map(limit -> limit(limit, broken.contains(limit)))));
  }

  private static Json limit(Limit limit, boolean broken) {
    return Json.object()
        .with("stage", Keywords.of(limit.stage()))
        .with("figure", Keywords.of(limit.metric()))
        .with("limit", Json.of(limit.value()))
        .with("rule", limit.rule())
        .with("broken", Json.of(broken));
  }
}
