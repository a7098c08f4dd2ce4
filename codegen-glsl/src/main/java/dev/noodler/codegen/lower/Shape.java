package dev.noodler.codegen.lower;

import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A material apart from its numbers. Two materials of one {@link #structure} compile to the same
 * code but for their {@link #constants}, whatever their nodes are called and wherever those lie.
 */
public final class Shape {
  private final CheckedGraph graph;
  private final List<CheckedNode> nodes = new ArrayList<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final StringBuilder structure = new StringBuilder();
  private final List<Value> constants = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<Knob, Integer> indices = new HashMap<>();

  private Shape(CheckedGraph graph) {
    this.graph = graph;
    graph.ends().forEach(end -> walk(graph.graph().indexOf(end)));
    RenderState state = graph.graph().state();
    structure.append(StateFormat.inFull(state).without("alphaClip"));
    if (state.alphaClip() > 0) {
      constant(Knob.ALPHA_CLIP, ".alphaClip", Knob.alphaClip(state));
    }
  }

  public static Shape of(CheckedGraph graph) {
    return new Shape(graph);
  }

  CheckedGraph graph() {
    return graph;
  }

  /** All that decides its code, but for {@link #constants} and what its node types mean. */
  public String structure() {
    return structure.toString();
  }

  /** The numbers that could as well be uniforms, in an order that the structure decides. */
  public List<Value> constants() {
    return Collections.unmodifiableList(constants);
  }

  /** What each constant's uniform is called: {@code node.pin}. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The nodes that reach the output, each after those that feed it. */
  public List<CheckedNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** Where a knob is among the constants, or -1 if it is part of the structure. */
  int indexOf(Knob knob) {
    return indices.getOrDefault(knob, -1);
  }

  private void walk(int end) {
    Deque<Integer> stack = new ArrayDeque<>(List.of(end));
    while (!stack.isEmpty()) {
      int index = stack.getFirst();
      int depth = stack.size();
      for (CheckedInput input : graph.node(index).inputs()) {
        if (input.source() instanceof CheckedInput.FromWire wire
            && !places.containsKey(wire.node())) {
          stack.push(wire.node());
        }
      }
      if (stack.size() == depth && places.putIfAbsent(stack.pop(), nodes.size()) == null) {
        describe(graph.node(index));
      }
    }
  }

  private void describe(CheckedNode node) {
    nodes.add(node);
    structure
        .append(Json.of(node.node().type()))
        .append(OwnNumbers.settingsApart(node.node()))
        .append(node.outputs());
    for (int pin = 0; pin < node.inputs().size(); pin++) {
      describe(node, pin);
    }
    List<Value> own = OwnNumbers.of(node, graph.graph().parameters());
    if (node.node().parameterName().isPresent()) {
      // A static parameter asks to be compiled in.
      structure.append(own);
    } else {
      for (int i = 0; i < own.size(); i++) {
        constant(new Knob(node.id(), node.inputs().size() + i), node.id() + ".#" + i, own.get(i));
      }
    }
    structure.append('\n');
  }

  private void describe(CheckedNode node, int index) {
    CheckedInput input = node.inputs().get(index);
    InputPin pin = node.signature().inputs().get(index);
    structure.append(' ').append(Json.of(pin.name())).append(input.flow()).append(input.converts());
    if (input.source() instanceof CheckedInput.FromWire wire) {
      structure
          .append('<')
          .append(places.get(wire.node()))
          .append('.')
          .append(wire.output())
          .append('.')
          .append(wire.swizzle());
    } else if (!(input.source() instanceof CheckedInput.FromValue from)) {
      structure.append("default");
    } else if (pin.choices().isEmpty()) {
      Value value = from.value();
      constant(
          new Knob(node.id(), index),
          node.id() + "." + pin.name(),
          value.size() == 1 ? Value.of(input.flow().type(), value.get(0)) : value);
    } else {
      structure.append(from.value());
    }
  }

  /** A tick box chooses code, as a choice does. */
  private void constant(Knob knob, String name, Value value) {
    if (value.isFinite()
        && value.type() instanceof Type.Numeric type
        && type.scalar() != Scalar.BOOL) {
      structure.append('=').append(type);
      indices.put(knob, constants.size());
      constants.add(value);
      names.add(name);
    } else {
      structure.append(value);
    }
  }
}
