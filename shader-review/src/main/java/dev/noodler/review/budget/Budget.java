package dev.noodler.review.budget;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.measure.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What holds for one material on one chip.
 *
 * @param limits at most one for each stage and metric
 * @param waiver the reason why it may break them
 */
public record Budget(List<Limit> limits, Optional<String> waiver) {

  public Budget {
    limits = List.copyOf(limits);
  }

  public Optional<Limit> limit(Stage stage, Metric metric) {
    return limits.stream()
        .filter(limit -> limit.stage() == stage && limit.metric() == metric)
        .findFirst();
  }

  /** The limits that are broken, whether or not that is waived. */
  public List<Breach> breaches(Figures figures) {
    List<Breach> breaches = new ArrayList<>();
    for (Limit limit : limits) {
      OptionalDouble value = limit.metric().of(figures, limit.stage());
      if (value.isPresent() && !limit.allows(value.getAsDouble())) {
        boolean measured = limit.metric().isMeasuredIn(figures);
        String label = measured ? figures.label() : figures.estimateLabel();
        breaches.add(new Breach(limit, value.getAsDouble(), measured, label));
      }
    }
    return breaches;
  }

  /** The limits on what only the driver knows, if it has not measured. */
  public List<Limit> unchecked(Figures figures) {
    return limits.stream()
        .filter(limit -> limit.metric().of(figures, limit.stage()).isEmpty())
        .toList();
  }

  public Verdict verdict(Figures figures) {
    if (!breaches(figures).isEmpty()) {
      return waiver.isPresent() ? Verdict.WAIVED : Verdict.OVER;
    }
    return unchecked(figures).size() == limits.size() ? Verdict.NONE : Verdict.WITHIN;
  }
}
