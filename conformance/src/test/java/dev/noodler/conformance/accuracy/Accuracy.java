package dev.noodler.conformance.accuracy;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How near some estimates come. Errors are in percent of the measured cycles.
 *
 * @param rank Spearman's correlation
 */
record Accuracy(int count, double median, double ninetieth, double rank) {
  static Accuracy of(List<Sample> samples) {
    Percentile errors = new Percentile();
    errors.setData(samples.stream().mapToDouble(Sample::error).toArray());
    return new Accuracy(
        samples.size(),
        errors.evaluate(50),
        errors.evaluate(90),
        new SpearmansCorrelation()
            .correlation(
                samples.stream().mapToDouble(Sample::estimated).toArray(),
                samples.stream().mapToDouble(Sample::measured).toArray()));
  }

  /** Three cells of a Markdown table. */
  String cells() {
    return String.format(Locale.ROOT, "%.1f%% | %.1f%% | %.3f", median, ninetieth, rank);
  }
}
