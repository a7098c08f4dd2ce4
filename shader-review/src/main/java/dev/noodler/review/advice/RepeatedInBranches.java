package dev.noodler.review.advice;

import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Advises on expensive work that stands in several sides of one choice. */
final class RepeatedInBranches {
  /** Choosers can nest, and each is searched through all that it alone needs. */
  private static final int MOST_CHOOSERS = 64;

  /** About how often the model runs a copy in a branch: 3/4 on a side, and 1 after a return. */
  private static final double SHARE = 0.8;

  private RepeatedInBranches() {}

  static List<Advice> find(Subject subject) {
    Set<String> delicate = delicate(subject);
    Stream<Advice> wired =
        subject
            .used()
            .filter(node -> Chooser.of(node.node()).isPresent())
            .limit(MOST_CHOOSERS)
            .flatMap(node -> twins(subject, node, delicate))
            .filter(twins -> subject.isWorthIt(spare(subject, twins)) && twins.canMerge())
            .sorted(Comparator.comparingDouble(twins -> -spare(subject, twins)))
            .limit(subject.trials())
            .flatMap(twins -> advise(subject, twins).stream());
    return Stream.concat(wired, inCode(subject)).toList();
  }

  /** The nodes that would notice a neighbouring pixel's other choice, or that have an effect. */
  private static Set<String> delicate(Subject subject) {
    return subject
        .uses
        .steps()
        .filter(
            step ->
                Uses.has(step.value(), Traits.Trait.NEEDS_NEIGHBOURS)
                    || Uses.has(step.value(), Traits.Trait.DISCARDS))
        .map(step -> NodePath.top(step.node()))
        .collect(Collectors.toSet());
  }

  private static Stream<Twins> twins(Subject subject, CheckedNode node, Set<String> delicate) {
    Chooser kind = Chooser.of(node.node()).orElseThrow();
    if (!(node.node().inputs().get(kind.condition) instanceof Wire)) {
      return Stream.empty();
    }
    Map<Node, Map<String, CheckedNode>> alike = new LinkedHashMap<>();
    for (String side : kind.sides) {
      // It comes from the chooser outwards, so what follows a node is met before it.
      Set<String> unsafe = new HashSet<>();
      for (String id : subject.wires.onlyFor(node.node(), side)) {
        if (delicate.contains(id)
            || subject.isStaged(id)
            || subject.wires.from(id).stream().anyMatch(reader -> unsafe.contains(reader.node()))) {
          unsafe.add(id);
        } else if (subject.cycles(id) > 0) {
          CheckedNode twin = subject.checked.node(id);
          alike
              .computeIfAbsent(
                  twin.node().keepingInputs((pin, input) -> false), bare -> new LinkedHashMap<>())
              .merge(
                  side, twin, (a, b) -> subject.cycles(a.id()) >= subject.cycles(b.id()) ? a : b);
        }
      }
    }
    return alike.values().stream()
        .filter(bySide -> bySide.size() > 1)
        .map(bySide -> new Twins(node.id(), kind, bySide));
  }

  /** The cycles of all but the dearest. */
  private static double spare(Subject subject, Twins twins) {
    DoubleSummaryStatistics each =
        twins.ids().stream().mapToDouble(subject::cycles).summaryStatistics();
    return each.getSum() - each.getMax();
  }

  private static Optional<Advice> advise(Subject subject, Twins twins) {
    String type = twins.first().node().type();
    String chooser = Words.quoted(twins.chooser());
    return subject
        .saving(twins.merged(subject.graph))
        .filter(saving -> subject.isWorthIt(saving.fragment()))
        .map(
            saving ->
                new Advice(
                    Advice.Kind.REPEATED_IN_BRANCHES,
                    Stream.concat(twins.ids().stream(), Stream.of(twins.chooser())).toList(),
                    type + " runs on " + twins.ids().size() + " sides of " + chooser,
                    ("Each pixel works out " + Words.list(twins.ids()) + ", and keeps one. ")
                        + ("Choose between their inputs instead, and run one " + type + ". ")
                        + "The picture stays the same.",
                    saving,
                    Optional.of(new Remedy.Edit("Choose the inputs", twins::merged))));
  }

  /** A function that a library's own node calls in several branches; the dearest of each node. */
  private static Stream<Advice> inCode(Subject subject) {
    Set<String> seen = new HashSet<>();
    Set<String> diverging = Divergence.nodes(subject);
    return subject.estimate.fragment().calls().stream()
        .filter(call -> call.branches() > 1 && subject.isWorthIt(spare(call)))
        .filter(
            call -> subject.at(call.node()).filter(node -> !subject.isBuiltIn(node)).isPresent())
        .filter(call -> diverging.contains(call.node()))
        .sorted(Comparator.comparingDouble(call -> -spare(call)))
        .filter(call -> seen.add(call.node()))
        .limit(subject.trials())
        .map(
            call ->
                new Advice(
                    Advice.Kind.REPEATED_IN_BRANCHES,
                    List.of(NodePath.top(call.node())),
                    Words.quoted(call.node())
                        + " calls "
                        + call.function()
                        + " in "
                        + call.branches()
                        + " branches",
                    "The driver writes a function out at each call, and pixels that are drawn together run every branch that one of them takes. In the node's Cg, let the branches choose the arguments, and call it once after them.",
                    new Saving.Cycles(subject.estimate.chip(), spare(call), 0),
                    Optional.empty()));
  }

  private static double spare(StageEstimate.Call call) {
    return call.cycles() * (1 - 1 / (SHARE * call.branches()));
  }
}
