package dev.noodler.codegen.lower;

import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import java.util.HashMap;
import java.util.Map;

/**
 * One constant of a graph.
 *
 * @param index that of an input, or past those, of one of the node's {@link OwnNumbers}
 */
record Knob(String node, int index) {
  /** No node has an empty id. */
  static final Knob ALPHA_CLIP = new Knob("", 0);

  /** Every constant of a node, by its index. */
  static Map<Knob, Value> of(CheckedNode node, Graph graph) {
    Map<Knob, Value> values = new HashMap<>();
    int index = 0;
    for (CheckedInput input : node.inputs()) {
      if (input.source() instanceof CheckedInput.FromValue from) {
        values.put(new Knob(node.id(), index), from.value());
      }
      index++;
    }
    for (Value own : OwnNumbers.of(node, graph.parameters())) {
      values.put(new Knob(node.id(), index++), own);
    }
    return values;
  }

  /** The alpha below which a pixel is dropped. A clip of 0 drops none, however negative. */
  static Value alphaClip(RenderState state) {
    return Value.floats(state.alphaClip() > 0 ? state.alphaClip() : -Float.MAX_VALUE);
  }
}
