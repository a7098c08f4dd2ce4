package dev.noodler.conformance.accuracy;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Tally;
import dev.noodler.codegen.cost.Workload;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.conformance.cycles.AmdCompiler;
import dev.noodler.review.measure.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** One stage of one material on one chip: its work by the model, and its cycles by both judges. */
record Sample(String name, Chip chip, Stage stage, Tally work, double estimated, double measured) {
  /** Both stages on each of the compilers' chips. */
  static List<Sample> of(String name, Compilation material, List<AmdCompiler> compilers) {
    Map<Stage, Workload> workloads = material.workloads();
    List<Sample> samples = new ArrayList<>();
    for (AmdCompiler compiler : compilers) {
      Measurement found = compiler.measure(name, material.shader());
      for (Stage stage : Stage.values()) {
        Workload work = requireNonNull(workloads.get(stage));
        double estimated = work.on(found.chip()).total().cycles();
        samples.add(
            new Sample(
                name, found.chip(), stage, work.tally(), estimated, found.stage(stage).cycles()));
      }
    }
    return samples;
  }

  static List<Sample> of(Population kind, long firstSeed, int count, List<AmdCompiler> compilers) {
    return LongStream.range(firstSeed, firstSeed + count)
        .mapToObj(seed -> of(kind + " " + seed, kind.compile(seed), compilers))
        .flatMap(List::stream)
        .toList();
  }

  /** In percent of the measured cycles. */
  double error() {
    return 100 * Math.abs(estimated - measured) / measured;
  }
}
