package dev.noodler.review.report;

import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.survey.MaterialCost;
import java.util.List;
import java.util.stream.Stream;

/** A limit, with the figure that it holds. */
record Check(Limit limit, double value, boolean measured) {
  /** Those of a material's limits that there is a figure for. */
  static List<Check> of(Entry entry) {
    return entry.cost().stream()
        .flatMap(cost -> cost.budget().limits().stream().flatMap(limit -> of(cost, limit)))
        .toList();
  }

  /** More than 1 is over. Against a limit of 0, each unit is a whole share. */
  double share() {
    return isMinimum() ? ratio(limit.value(), value) : ratio(value, limit.value());
  }

  Data data() {
    return new Data()
        .put("name", limit.subject())
        .put("rule", limit.rule())
        .put("minimum", isMinimum())
        .put("basis", Summary.basis(measured))
        .put("value", value)
        .put("limit", limit.value())
        .put("share", share());
  }

  private boolean isMinimum() {
    return limit.metric() == Metric.OCCUPANCY;
  }

  private static double ratio(double used, double allowed) {
    return allowed > 0 ? used / allowed : used + (used > 0 ? 1 : 0);
  }

  private static Stream<Check> of(MaterialCost cost, Limit limit) {
    return limit.metric().of(cost.figures(), limit.stage()).stream()
        .mapToObj(value -> new Check(limit, value, limit.metric().isMeasuredIn(cost.figures())));
  }
}
