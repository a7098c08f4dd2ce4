package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Parts;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Nodes of one kind, each of which serves only one side of a chooser. Only one of them matters to
 * any pixel, so one node can stand for all, if the chooser picks its inputs.
 *
 * @param bySide by the chooser's pin, in the order of those
 */
record Twins(String chooser, Chooser kind, Map<String, CheckedNode> bySide) {
  List<String> ids() {
    return bySide.values().stream().map(CheckedNode::id).toList();
  }

  CheckedNode first() {
    return bySide.values().iterator().next();
  }

  /** Whether a chooser can carry each input in which they differ, with its meaning unchanged. */
  boolean canMerge() {
    return differences()
        .allMatch(pin -> bySide.values().stream().allMatch(twin -> fits(twin, pin)));
  }

  private boolean fits(CheckedNode twin, int pin) {
    CheckedInput input = twin.inputs().get(pin);
    CheckedInput model = first().inputs().get(pin);
    return Parts.isFloatVector(input.arriving().type())
        && !(input.source() instanceof CheckedInput.FromImplied)
        && !twin.signature().inputs().get(pin).hidden()
        && input.flow().equals(model.flow())
        && Objects.equals(input.arriving().geometry(), model.arriving().geometry());
  }

  private IntStream differences() {
    return IntStream.range(0, first().inputs().size())
        .filter(
            pin -> bySide.values().stream().map(twin -> source(twin, pin)).distinct().count() > 1);
  }

  private static Object source(CheckedNode twin, int pin) {
    CheckedInput.Source source = twin.inputs().get(pin).source();
    return source instanceof CheckedInput.FromDefault implied ? implied.node().node() : source;
  }

  Graph merged(Graph graph) {
    Rewiring edit = new Rewiring(graph);
    String kept = first().id();
    Input condition = edit.node(chooser).inputs().get(kind.condition);
    for (int pin : differences().toArray()) {
      String name = first().signature().inputs().get(pin).name();
      Map<String, Input> inputs = new HashMap<>();
      bySide.forEach((side, twin) -> inputs.put(side, input(edit, twin, pin)));
      Input any = inputs.get(bySide.keySet().iterator().next());
      kind.sides.forEach(side -> inputs.putIfAbsent(side, any));
      inputs.put(kind.condition, Objects.requireNonNull(condition));
      String picked = edit.add(kept + "_" + name, new Node(kind.type, inputs, Json.object()), kept);
      edit.change(kept, node -> node.withInput(name, Wire.parse(picked)));
    }
    ids().forEach(id -> edit.redirect(id, wire -> wire.withNode(kept)));
    Map<String, Input> left = edit.node(chooser).inputs();
    if (kind.sides.stream().map(left::get).distinct().count() == 1
        && left.get(kind.sides.get(0)) instanceof Wire only) {
      edit.redirect(chooser, wire -> wire.swizzle().isEmpty() ? only : wire);
    }
    return edit.done();
  }

  /** What a pin reads, spelt out if that is its default. */
  private static Input input(Rewiring edit, CheckedNode twin, int pin) {
    Input given = twin.node().inputs().get(twin.signature().inputs().get(pin).name());
    CheckedInput.Source source = twin.inputs().get(pin).source();
    if (source instanceof CheckedInput.FromDefault implied) {
      Node node = implied.node().node();
      return Wire.parse(edit.add(node.type(), node, twin.id()));
    }
    if (source instanceof CheckedInput.FromValue constant) {
      return given != null ? given : Literal.of(constant.value());
    }
    // A pin may take the wire of another as its default.
    return given != null
        ? given
        : IntStream.range(0, twin.inputs().size())
            .filter(other -> twin.inputs().get(other).source().equals(source))
            .mapToObj(
                other -> twin.node().inputs().get(twin.signature().inputs().get(other).name()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
  }
}
