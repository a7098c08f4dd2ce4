package dev.noodler.graph.check;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a graph against a catalog of node types. */
public final class TypeChecker {
  /** How many ids of a long cycle a message spells out. */
  private static final int IDS_SHOWN = 12;

  private final Graph graph;
  private final NodeCatalog catalog;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Findings findings;

  /** Whether a node's type has renamed or deleted pins, which the graph may still name. */
  private boolean anyFormerPins;

  private boolean upToDate;
  private @Nullable Earlier earlier;

  private TypeChecker(Graph graph, NodeCatalog catalog) {
    this.graph = graph;
    this.catalog = catalog;
    this.findings = new Findings(graph);
  }

  /** Checks a material, which ends in one output node. */
  public static CheckReport check(Graph graph, NodeCatalog catalog) {
    return new TypeChecker(graph, catalog).run(null);
  }

  /** Checks the body of a subgraph, which ends in the given nodes and has no output node. */
  public static CheckReport checkPart(Graph graph, NodeCatalog catalog, List<String> ends) {
    return new TypeChecker(graph, catalog).run(ends);
  }

  /**
   * Checks a graph as one of those two would, but only the nodes that differ from an earlier check
   * against the same catalog, and those whose inputs then do.
   *
   * @param partEnds empty for a material
   */
  public static CheckReport recheck(
      CheckReport before, Graph graph, NodeCatalog catalog, Optional<List<String>> partEnds) {
    TypeChecker checker = new TypeChecker(graph, catalog);
    checker.earlier = new Earlier(before, checker.findings);
    return checker.run(partEnds.orElse(null));
  }

  /** A cycle as a message shows it, such as {@code a -> b -> a}. */
  public static String describeCycle(List<String> ids) {
    String shown = ids.stream().limit(IDS_SHOWN).collect(joining(" -> "));
    return shown
        + (ids.size() > IDS_SHOWN ? " -> (" + Limits.show(ids.size() - IDS_SHOWN) + " more)" : "")
        + " -> "
        + ids.get(0);
  }

  private CheckReport run(@Nullable List<String> partEnds) {
    if (graph.nodes().size() > Limits.GRAPH_NODES) {
      String message =
          "the graph has more nodes than the limit of " + Limits.show(Limits.GRAPH_NODES) + ".";
      return new CheckReport(findings, Result.failure(Diagnostic.error(Place.WHOLE, message)));
    }
    List<String> outputs = new ArrayList<>();
    for (int index = 0; index < findings.signatures.length; index++) {
      Signature signature = findSignature(index).orElse(null);
      findings.signatures[index] = signature;
      if (signature != null && signature.isMaterialOutput()) {
        outputs.add(graph.idAt(index));
      }
    }
    boolean follows = anyFormerPins && !upToDate;
    Result<Graph> followed = follows ? Renames.follow(graph, catalog) : Result.of(graph);
    if (follows && !graph.equals(followed.orElseThrow())) {
      TypeChecker again = new TypeChecker(followed.orElseThrow(), catalog);
      again.problems.addAll(followed.diagnostics());
      again.upToDate = true;
      return again.run(partEnds);
    }
    if (partEnds == null) {
      checkOutputCount(outputs);
    } else {
      outputs.forEach(
          id ->
              problems.add(
                  Diagnostic.error(
                      Place.node(id),
                      "a material's output node cannot be in a subgraph. Use a subgraphOutput.")));
    }
    List<String> ends = partEnds == null ? outputs : partEnds;

    NodeChecker checker = new NodeChecker(catalog, new WireResolver(findings, problems), problems);
    WireOrder.Visitor checkNode =
        (index, live) -> {
          Signature signature = findings.signatures[index];
          findings.nodes[index] = earlier == null ? null : earlier.node(index);
          if (signature != null && findings.nodes[index] == null) {
            findings.nodes[index] =
                checker.check(graph.idAt(index), graph.nodeAt(index), signature, live).orElse(null);
          }
        };
    WireOrder.of(graph, ends, checkNode).cycles().forEach(this::reportCycle);
    return new CheckReport(
        findings, Result.unlessErrors(problems, () -> new CheckedGraph(findings, ends)));
  }

  private Optional<Signature> findSignature(int index) {
    String id = graph.idAt(index);
    Node node = graph.nodeAt(index);
    Optional<? extends NodeType> type = catalog.find(node.type());
    if (type.isEmpty()) {
      String hint = Spelling.hint(node.type(), catalog.names());
      problems.add(
          Diagnostic.error(
              Place.node(id),
              "unknown node type \""
                  + node.type()
                  + "\"."
                  + (hint.isEmpty() ? " \"noodler nodes\" lists the types." : hint)));
      return Optional.empty();
    }
    anyFormerPins |= !type.get().formerPins().isEmpty();
    Signature known = earlier == null ? null : earlier.signature(index);
    return known != null
        ? Optional.of(known)
        : NodeChecker.report(id, type.get().signature(node, graph), problems);
  }

  private void checkOutputCount(List<String> outputs) {
    // A node of unknown type may be the output, and is reported already.
    if (outputs.isEmpty() && Arrays.stream(findings.signatures).allMatch(Objects::nonNull)) {
      problems.add(
          Diagnostic.error(
              Place.WHOLE, "the graph has no output node. Add an unlitOutput or a litOutput."));
    }
    outputs.stream()
        .skip(1)
        .forEach(
            id ->
                problems.add(
                    Diagnostic.error(
                        Place.node(id),
                        "a material has one output node, and \""
                            + outputs.get(0)
                            + "\" is one already. Remove one of them.")));
  }

  private void reportCycle(List<String> cycle) {
    String feeder = cycle.get(cycle.size() - 1);
    String pin =
        graph.node(cycle.get(0)).orElseThrow().inputs().entrySet().stream()
            .filter(input -> input.getValue() instanceof Wire wire && wire.node().equals(feeder))
            .findFirst()
            .orElseThrow()
            .getKey();
    problems.add(
        Diagnostic.error(
            Place.pin(cycle.get(0), pin),
            "the wires form a cycle: " + describeCycle(cycle) + ". Remove one of them."));
  }
}
