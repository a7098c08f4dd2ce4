package dev.noodler.graph.check;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Graph;
import java.util.List;
import java.util.Optional;

/** A graph that has passed the type check. */
public final class CheckedGraph {
  private final Findings findings;
  private final List<String> ends;

  CheckedGraph(Findings findings, List<String> ends) {
    this.findings = findings;
    this.ends = List.copyOf(ends);
  }

  public Graph graph() {
    return findings.graph;
  }

  /** The ids of the nodes where it ends: a material's one output, or a subgraph's. */
  public List<String> ends() {
    return ends;
  }

  /** An end, or a node that feeds one. */
  public CheckedNode node(String id) {
    return node(findings.graph.indexOf(id));
  }

  /** A node, if there is one of that id and it is sound. */
  public Optional<CheckedNode> find(String id) {
    int index = findings.graph.indexOf(id);
    return index < 0 ? Optional.empty() : Optional.ofNullable(findings.nodes[index]);
  }

  /** The same, by its index in the graph. */
  public CheckedNode node(int index) {
    return requireNonNull(findings.nodes[index]);
  }
}
