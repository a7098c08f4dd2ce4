package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.Relay;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.node.SubgraphPin;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One node while it is lowered. */
final class Site {
  /** One output of a site. */
  record Output(Site site, int index) {
    @Nullable Expr value() {
      return site.outputs[index];
    }
  }

  final Scope scope;

  /** See {@link NodePath}. A node that a default stands for goes by its user's. */
  final String path;

  final CheckedNode node;
  final NodeDefinition definition;

  /** Whether it is no node of the graph, but what a pin's default stands for. */
  final boolean implied;

  /** Null where an output is not lowered yet. A material's output node has its colour here. */
  final @Nullable Expr[] outputs;

  private final @Nullable Output[] sources;
  private @Nullable Scope body;

  /** How many of its first inputs are known to be lowered. */
  private int ready;

  Site(Scope scope, String path, CheckedNode node, boolean implied) {
    this.scope = scope;
    this.path = path;
    this.node = node;
    this.definition = scope.definitionOf(node);
    this.implied = implied;
    this.outputs = new Expr[Math.max(1, node.outputs().size())];
    this.sources = new Output[node.inputs().size()];
  }

  /** Whether it is a node of the graph that is being compiled, and not of a subgraph or default. */
  boolean isOwn() {
    return scope.caller == null && !implied;
  }

  /** What feeds an input, or null for a literal. */
  @Nullable Output source(int pin) {
    if (sources[pin] == null) {
      CheckedInput.Source source = node.inputs().get(pin).source();
      if (source instanceof CheckedInput.FromWire wire) {
        sources[pin] = new Output(scope.site(wire.node()), wire.output());
      } else if (source instanceof CheckedInput.FromDefault from) {
        sources[pin] = new Output(new Site(scope, path, from.node(), true), 0);
      }
    }
    return sources[pin];
  }

  /** What feeds an input, if that is not lowered yet. */
  @Nullable Output awaited(int pin) {
    Output source = source(pin);
    return source != null && source.value() == null ? source : null;
  }

  /** What feeds the first input that is not lowered yet, if there is one. */
  @Nullable Output nextAwaited() {
    while (ready < sources.length && awaited(ready) == null) {
      ready++;
    }
    return ready < sources.length ? source(ready) : null;
  }

  /** Lets it be lowered again. */
  void forget() {
    Arrays.fill(outputs, null);
    ready = 0;
  }

  /** The end of its body that gives an output of a subgraph. */
  Output end(Subgraph subgraph, int output) {
    if (body == null) {
      body = new Scope(subgraph.body(node), subgraph.nodes(), this);
    }
    return new Output(body.end(output), 0);
  }

  /** Whether it only reads the mesh and the engine, or passes a value on, and works nothing out. */
  boolean onlyRelays() {
    if (!(definition instanceof NodeDefinition.Computed)
        || definition instanceof SubgraphPin
        || definition instanceof Relay) {
      return true;
    }
    for (int i = 0; i < node.inputs().size(); i++) {
      if (!node.signature().inputs().get(i).hidden()
          || node.inputs().get(i).source() instanceof CheckedInput.FromWire) {
        return false;
      }
    }
    return true;
  }
}
