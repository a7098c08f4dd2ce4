package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Listens in on a lowering that is for the preview. It hears of the material's own nodes only. */
final class Tap {
  final Knobs knobs;

  /** By id, the nodes that were lowered. */
  final Map<String, CheckedNode> used = new LinkedHashMap<>();

  /** What went along wires, and from which node. A node's inputs come before its outputs. */
  final Map<Expr, String> carried = new LinkedHashMap<>();

  Tap(Knobs knobs) {
    this.knobs = knobs;
  }

  /** The outputs of a node that has numbers of its own, with those read from uniforms. */
  Optional<List<Expr>> withOwnNumbers(
      CheckedNode node, List<Expr> inputs, NodeDefinition.Context context) {
    List<Expr> numbers = new ArrayList<>();
    for (Value value : OwnNumbers.of(node, context.parameters())) {
      numbers.add(knobs.own(context.builder(), node, numbers.size(), value));
    }
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(OwnNumbers.lower(node, inputs, numbers, context.builder()));
  }
}
