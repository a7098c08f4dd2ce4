package dev.noodler.conformance.accuracy;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Work;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;

/** Finds the prices that best explain some measurements on one chip. */
final class Fit {
  /**
   * These keep the chip's issue rates. They come in fixed company, such as a comparison with its
   * selection or the steps of a hash, so a fit could not tell them apart.
   */
  private static final Set<Work> FIXED =
      EnumSet.of(
          Work.FREE,
          Work.COMPARISON,
          Work.SELECTION,
          Work.CONVERSION,
          Work.INTEGER,
          Work.SHIFT,
          Work.INTEGER_PRODUCT);

  private static final List<Work> FITTED = List.copyOf(EnumSet.complementOf(EnumSet.copyOf(FIXED)));

  /** Errors well past this share count for little: they are misjudged loops, not wrong prices. */
  private static final double USUAL_ERROR = 0.05;

  private static final double FIRST_GUESS = 3;

  private final Chip chip;
  private final List<Sample> samples;

  Fit(Chip chip, List<Sample> samples) {
    this.chip = chip;
    this.samples = samples.stream().filter(sample -> sample.chip() == chip).toList();
  }

  /** To the nearest half cycle. The search knows nothing of the prices that it replaces. */
  ToDoubleFunction<Work> best() {
    double[] start = new double[FITTED.size()];
    Arrays.fill(start, FIRST_GUESS);
    double[] found =
        new PowellOptimizer(1e-6, 1e-9)
            .optimize(
                new MaxEval(100_000),
                new ObjectiveFunction(point -> loss(prices(point))),
                GoalType.MINIMIZE,
                new InitialGuess(start))
            .getPoint();
    return prices(Arrays.stream(found).map(price -> Math.round(2 * price) / 2.0).toArray());
  }

  /** The mean Cauchy loss of the estimates' log ratios to the measurements. */
  double loss(ToDoubleFunction<Work> prices) {
    double sum = 0;
    for (Sample sample : samples) {
      double error = Math.log(sample.work().cycles(chip, prices) / sample.measured()) / USUAL_ERROR;
      sum += Math.log1p(error * error);
    }
    return sum / samples.size();
  }

  private ToDoubleFunction<Work> prices(double[] point) {
    Map<Work, Double> table = new EnumMap<>(Work.class);
    for (int i = 0; i < point.length; i++) {
      table.put(FITTED.get(i), Math.abs(point[i]));
    }
    return work -> table.getOrDefault(work, work.cycles(chip));
  }
}
