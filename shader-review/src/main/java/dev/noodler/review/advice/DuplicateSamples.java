package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Advises on one image that is read twice at one place, which two parameters hide from the
 * compiler.
 */
final class DuplicateSamples {
  /** All that decides what a sample gives. */
  private record Reading(String path, Sampling sampling, Operator how, List<Expr> where) {}

  private DuplicateSamples() {}

  static List<Advice> find(Subject subject) {
    Map<Reading, Map<String, String>> readers = new LinkedHashMap<>();
    for (Step step : subject.uses.steps().toList()) {
      Apply sample = step.value();
      if (sample.operator() instanceof Op op
          && op.readsTexture()
          && op != Op.TEXTURE_SIZE
          && sample.operand(0) instanceof Apply sampler
          && sampler.operator() instanceof Operator.ReadParameter read
          && subject.graph.parameters().get(read.name()) instanceof Parameter.Texture image
          && !image.path().isEmpty()) {
        List<Expr> where = sample.operands().subList(1, sample.operands().size());
        readers
            .computeIfAbsent(
                new Reading(image.path(), image.sampling(), op, where),
                key -> new LinkedHashMap<>())
            .put(read.name(), NodePath.top(step.node()));
      }
    }
    Map<Set<String>, List<Reading>> byNames = new LinkedHashMap<>();
    readers.forEach(
        (reading, nodes) ->
            byNames.computeIfAbsent(nodes.keySet(), names -> new ArrayList<>()).add(reading));
    return byNames.values().stream()
        .flatMap(
            readings ->
                Stream.of(Objects.requireNonNull(readers.get(readings.get(0))))
                    .filter(nodes -> nodes.size() > 1)
                    .map(nodes -> new Group(readings.get(0).path(), nodes, readings.size())))
        .limit(subject.trials())
        .flatMap(group -> advise(subject, group).stream())
        .toList();
  }

  /**
   * Parameters that hold one image.
   *
   * @param nodes by the name of each, a node that samples it
   * @param places at how many places all of them are read
   */
  private record Group(String path, Map<String, String> nodes, int places) {}

  private static Optional<Advice> advise(Subject subject, Group group) {
    List<String> names =
        subject.graph.parameters().keySet().stream().filter(group.nodes()::containsKey).toList();
    List<String> others = names.subList(1, names.size());
    String kept = Words.quoted(names.get(0));
    return subject
        .saving(merged(subject.graph, names))
        .map(
            saving ->
                new Advice(
                    Advice.Kind.DUPLICATE_SAMPLE,
                    group.nodes().values().stream().distinct().toList(),
                    Words.list(names) + " read the same image",
                    ("They hold "
                            + Words.quoted(group.path())
                            + " and are sampled at the same place. ")
                        + ("With " + kept + " alone, one sample serves all. ")
                        + ("Leave it if an instance or the game gives "
                            + Words.list(others)
                            + " another image."),
                    new Saving.Samples(others.size() * group.places(), saving),
                    Optional.of(
                        new Remedy.Edit("Use one parameter", graph -> merged(graph, names)))));
  }

  private static Graph merged(Graph graph, List<String> names) {
    Rewiring edit = new Rewiring(graph);
    graph
        .nodes()
        .forEach(
            (id, node) -> {
              if (node.parameterName().filter(names::contains).isPresent()) {
                edit.change(id, same -> same.withSetting(Node.PARAMETER_NAME, names.get(0)));
              }
            });
    return edit.done();
  }
}
