package dev.noodler.benchmarks.particles;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times a step both ways, prints the ratio, and exits with 1 if it or the memory misses its goal.
 */
public final class ParticleReport {
  private static final double MOST_RATIO = 3;

  /** No object is smaller. Anything under it is JMH's own, shared out among the steps. */
  private static final double LEAST_OBJECT_BYTES = 16;

  private ParticleReport() {}

  public static void main(String[] arguments) throws RunnerException {
    RunResult plain = run("plain");
    RunResult simulated = run("simulated");
    double ratio = simulated.getPrimaryResult().getScore() / plain.getPrimaryResult().getScore();
    System.out.println(
        String.format(
            Locale.ROOT,
            "The simulation takes %.2f times as long (goal: at most %.0f)",
            ratio,
            MOST_RATIO));
    System.exit(ratio <= MOST_RATIO && bytes(simulated) < LEAST_OBJECT_BYTES ? 0 : 1);
  }

  private static RunResult run(String method) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(StepBenchmark.class.getSimpleName() + "." + method)
                    .addProfiler(GCProfiler.class)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    System.out.println(
        String.format(
            Locale.ROOT,
            "%9s: %.3f ms a step (+- %.3f), %.1f bytes allocated",
            method,
            result.getPrimaryResult().getScore(),
            result.getPrimaryResult().getScoreError(),
            bytes(result)));
    return result;
  }

  private static double bytes(RunResult result) {
    return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }
}
