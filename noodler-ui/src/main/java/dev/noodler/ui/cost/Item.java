package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.budget.Verdict;
import java.util.Optional;
import java.util.function.Function;

/** One material of a {@link Bill}, with what it cost when it was saved and what it may cost. */
record Item(Priced now, Optional<Priced> saved, Budget budget) {
  Verdict verdict() {
    return budget.verdict(now.figures());
  }

  /** The best figure that there is for the cycles of a stage. */
  Reading cycles(Stage stage) {
    return measured(stage, Metric.CYCLES).orElseGet(() -> estimated(stage, Metric.CYCLES));
  }

  /** For a metric that the driver gives, if it has. */
  Optional<Reading> measured(Stage stage, Metric metric) {
    return now.figures()
        .measured()
        .map(
            found -> {
              double value = metric.of(found.stage(stage));
              Optional<Double> change =
                  saved
                      .flatMap(old -> old.figures().measured())
                      .filter(old -> old.label().equals(found.label()))
                      .map(old -> value - metric.of(old.stage(stage)));
              return new Reading(value, budget.limit(stage, metric), change);
            });
  }

  /** For a metric that the model gives. It has no limit if a measured figure answers for that. */
  Reading estimated(Stage stage, Metric metric) {
    double value = metric.of(now.estimate().stage(stage).total());
    return new Reading(
        value,
        budget.limit(stage, metric).filter(any -> !metric.isMeasuredIn(now.figures())),
        saved.map(old -> value - metric.of(old.estimate().stage(stage).total())));
  }

  Item answeredBy(Function<Shader, Optional<Meter.Answer>> driver) {
    return new Item(now.answeredBy(driver), saved.map(old -> old.answeredBy(driver)), budget);
  }
}
