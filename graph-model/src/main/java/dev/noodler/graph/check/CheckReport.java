package dev.noodler.graph.check;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.signature.Signature;
import java.util.List;
import java.util.Optional;

/** All that the type check learnt, which for a broken graph is still enough to draw it. */
public final class CheckReport {
  private final Findings findings;
  private final Result<CheckedGraph> result;

  CheckReport(Findings findings, Result<CheckedGraph> result) {
    this.findings = findings;
    this.result = result;
  }

  Findings findings() {
    return findings;
  }

  /** A node's pins; none if its type is unknown or its settings are broken. */
  public Optional<Signature> signature(String id) {
    int index = findings.graph.indexOf(id);
    return index < 0 ? Optional.empty() : Optional.ofNullable(findings.signatures[index]);
  }

  /** A node's types; none if it, or a node that feeds it, is broken. */
  public Optional<CheckedNode> node(String id) {
    int index = findings.graph.indexOf(id);
    return index < 0 ? Optional.empty() : Optional.ofNullable(findings.nodes[index]);
  }

  /** The graph if it passed, or else its sound nodes as a graph with no ends. */
  public CheckedGraph soundPart() {
    return result.value().orElseGet(() -> new CheckedGraph(findings, List.of()));
  }

  public Result<CheckedGraph> result() {
    return result;
  }

  public List<Diagnostic> diagnostics() {
    return result.diagnostics();
  }
}
