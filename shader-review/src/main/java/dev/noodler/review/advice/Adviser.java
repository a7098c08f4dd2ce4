package dev.noodler.review.advice;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.presets.library.Build;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Gives a material's advice. */
public final class Adviser {
  private static final List<Function<Subject, List<Advice>>> FINDERS =
      List.of(
          NotANumber::find,
          RepeatedInBranches::find,
          DuplicateSamples::find,
          GreyImages::find,
          StaticSwitches::find,
          Variants::find,
          NoiseBakes::find,
          PerVertex::find);

  private static final Comparator<Advice> BEST_FIRST =
      Comparator.<Advice, Boolean>comparing(advice -> advice.kind() != Advice.Kind.NOT_A_NUMBER)
          .thenComparingDouble(advice -> -advice.saving().fragment());

  private Adviser() {}

  /**
   * The advice for a build, made with the node types given: broken pixels first, and then by what
   * it saves. A broken material has none, and neither has a subgraph. On an interrupted thread it
   * stops early, with what it has.
   */
  public static List<Advice> advise(Build build, NodeDefinitions nodes, Chip chip) {
    return Subject.of(build, nodes, chip).stream()
        .flatMap(
            subject ->
                FINDERS.stream()
                    .takeWhile(finder -> !Thread.currentThread().isInterrupted())
                    .flatMap(finder -> finder.apply(subject).stream()))
        .sorted(BEST_FIRST)
        .toList();
  }
}
