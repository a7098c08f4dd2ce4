package dev.noodler.review.budget;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.StageMeasurement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A figure of a stage that can have a limit. */
public enum Metric {
  /** Measured where the driver is there, and estimated elsewhere. */
  CYCLES(StageMeasurement::cycles, Cost::cycles),
  INSTRUCTIONS(StageMeasurement::instructions, null),
  LATENCY(StageMeasurement::latency, null),
  REGISTERS(StageMeasurement::registers, null),
  /** The only one whose limit is a minimum. */
  OCCUPANCY(StageMeasurement::occupancy, null),
  SPILLS(StageMeasurement::spills, null),
  ARITHMETIC(null, Cost::arithmetic),
  TRANSCENDENTALS(null, Cost::transcendentals),
  SAMPLES(null, Cost::samples),
  DEPENDENT_SAMPLES(null, Cost::dependentSamples),
  INTERPOLATORS(null, Cost::interpolators);

  @SuppressWarnings("ImmutableEnumChecker") // An accessor of a record holds no state.
  private final @Nullable ToDoubleFunction<StageMeasurement> measured;

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable ToDoubleFunction<Cost> estimated;

  Metric(
      @Nullable ToDoubleFunction<StageMeasurement> measured,
      @Nullable ToDoubleFunction<Cost> estimated) {
    this.measured = measured;
    this.estimated = estimated;
  }

  /** Those that the driver gives. */
  public static List<Metric> measurable() {
    return Arrays.stream(values()).filter(metric -> metric.measured != null).toList();
  }

  /** Those that the compiler's own model gives. */
  public static List<Metric> estimable() {
    return Arrays.stream(values()).filter(metric -> metric.estimated != null).toList();
  }

  /** For one that is {@link #measurable}. */
  public double of(StageMeasurement stage) {
    return requireNonNull(measured).applyAsDouble(stage);
  }

  /** For one that is {@link #estimable}. It is rounded, so that what is judged is what is shown. */
  public double of(Cost cost) {
    return rounded(requireNonNull(estimated).applyAsDouble(cost));
  }

  /** To the tenth, below which an estimate says nothing. */
  public static double rounded(double estimate) {
    return Math.rint(estimate * 10) / 10;
  }

  /** The best figure that there is; nothing if only the driver has it, and did not measure. */
  public OptionalDouble of(Figures figures, Stage stage) {
    if (isMeasuredIn(figures)) {
      return OptionalDouble.of(of(figures.measured().orElseThrow().stage(stage)));
    }
    return estimated == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(of(figures.estimate().stage(stage).total()));
  }

  public boolean isMeasuredIn(Figures figures) {
    return measured != null && figures.measured().isPresent();
  }

  /** Such as {@code dependent samples}. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
