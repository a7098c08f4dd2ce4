package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A graph in the making. Nodes that its output does not need are left out in the end. */
public final class Draft {
  private final NodeLibrary library;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Signal.Outputs> outputs = new HashMap<>();
  private final Map<String, Map<String, Numbers>> given = new HashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Map<Node, Signal.Outputs> steps = new HashMap<>();
  private final Map<Input, Numbers> usual = new HashMap<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private final Map<String, String> frameOf = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The ids of steps, each with the id that it has in the end. */
  private final Map<String, String> finalIds = new HashMap<>();

  private String frame = "";

  /**
   * What a new node is called after.
   *
   * @param main whether it stands for the MaterialX node itself, and so takes its name and is kept
   *     even if it is constant
   */
  public record Label(String name, boolean main) {
    Label step() {
      return new Label(name, false);
    }
  }

  public Draft(NodeLibrary library) {
    this.library = library;
  }

  /** How many nodes have been made. */
  public int size() {
    return nodes.size();
  }

  /** The title of the frame that new nodes go in, or nothing. */
  public void frame(String title) {
    frame = title;
  }

  Signature signature(Node node) {
    return library
        .find(node.type())
        .orElseThrow(() -> new IllegalStateException("No node " + node.type()))
        .signature(node, Graph.EMPTY)
        .orElseThrow();
  }

  /** Adds a node. A mere step is worked out now if it is constant, and is made only once. */
  Signal.Outputs add(Label label, Node bare, Map<String, Numbers> inputs) {
    Node node = wired(bare, inputs);
    Signal.Outputs same = label.main() ? null : steps.get(node);
    if (same != null) {
      return same;
    }
    Trial trial = new Trial(node, inputs, library);
    Signal.Outputs made =
        (label.main() ? Optional.<Signal.Outputs>empty() : trial.constants())
            .orElseGet(
                () -> {
                  String id = place(label.main() ? label.name() : stepName(label, node), node);
                  outputs.put(id, trial.wires(id));
                  given.put(id, inputs);
                  if (!label.main() && !node.inputs().isEmpty()) {
                    finalIds.put(id, id);
                  }
                  return outputs(id);
                });
    steps.putIfAbsent(node, made);
    if (label.main() && (node.type().equals("constant") || node.type().equals("color"))) {
      trial.constants().ifPresent(value -> usual.put(made.numbers().input(), value.numbers()));
    }
    return made;
  }

  private static String stepName(Label label, Node node) {
    return node.inputs().isEmpty() ? node.type() : label.name() + "_" + node.type();
  }

  /** Gives a MaterialX node's name to the step that turned out to be its result. */
  void christen(Numbers result, String name) {
    if (result.input() instanceof Wire wire
        && wire.node().startsWith(name + "_")
        && wire.node().equals(finalIds.get(wire.node()))) {
      finalIds.put(wire.node(), fresh(name));
    }
  }

  /** Adds a parameter and the node that reads it. Parameters are listed by their rank. */
  public Numbers parameter(String name, Parameter parameter, int rank) {
    String id = place(name, Node.parameter(name));
    ranks.put(id, rank);
    nodes.put(id, Node.parameter(id));
    parameters.put(id, parameter);
    Numbers wire = Numbers.plain(new Wire(id, OutputPin.MAIN, ""), parameter.type());
    outputs.put(id, new Signal.Outputs(Map.of(OutputPin.MAIN, wire)));
    if (parameter instanceof Parameter.Numeric numeric) {
      usual.put(wire.input(), Numbers.of(numeric.value()));
    }
    return wire;
  }

  /** The same, unless there is already one for that image, sampled that way. */
  Numbers texture(String name, Parameter.Texture texture) {
    return parameters.entrySet().stream()
        .filter(each -> each.getValue().equals(texture))
        .findFirst()
        .map(each -> outputs(each.getKey()).numbers())
        .orElseGet(() -> parameter(name, texture, Integer.MAX_VALUE));
  }

  /** A constant for a wire from a parameter or a constant node; any other signal as it is. */
  Numbers usualValue(Numbers signal) {
    return usual.getOrDefault(signal.input(), signal);
  }

  /** Says that a wire has the usual value of another. */
  void follows(Numbers wire, Numbers source) {
    usualValue(source)
        .constant()
        .ifPresent(
            value -> usual.put(wire.input(), Numbers.of(Value.of(wire.type(), value.toArray()))));
  }

  /** What a node was given, if it is of this type. */
  Optional<Map<String, Numbers>> inputsOf(String id, String type) {
    return Optional.ofNullable(given.get(id))
        .filter(unused -> Objects.requireNonNull(nodes.get(id)).type().equals(type));
  }

  Signal.Outputs outputs(String id) {
    return Objects.requireNonNull(outputs.get(id));
  }

  /** The graph that ends in an output node. */
  Graph finish(String name, Node bare, Map<String, Numbers> inputs) {
    frame = "";
    Map<String, Node> needed = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>(List.of(place(name, wired(bare, inputs))));
    while (!pending.isEmpty()) {
      String id = pending.pop();
      Node node = Objects.requireNonNull(nodes.get(id));
      if (needed.put(id, node) == null) {
        node.wires().forEach(wire -> pending.push(wire.node()));
      }
    }
    Map<String, Parameter> read = new LinkedHashMap<>();
    parameters.entrySet().stream()
        .filter(each -> needed.containsKey(each.getKey()))
        .sorted(Comparator.comparingInt(each -> ranks.getOrDefault(each.getKey(), 0)))
        .forEach(each -> read.put(each.getKey(), each.getValue()));
    Map<String, Node> named = new HashMap<>();
    needed.forEach((id, node) -> named.put(finalId(id), withFinalIds(node)));
    return Graph.EMPTY.withParameters(read).withNodes(named).withFrames(frames(needed.keySet()));
  }

  private String finalId(String id) {
    return finalIds.getOrDefault(id, id);
  }

  private Node withFinalIds(Node node) {
    Map<String, Input> inputs = new HashMap<>(node.inputs());
    inputs.replaceAll(
        (pin, input) ->
            input instanceof Wire wire
                ? new Wire(finalId(wire.node()), wire.pin(), wire.swizzle())
                : input);
    return new Node(node.type(), inputs, node.settings());
  }

  private Map<String, Frame> frames(Set<String> needed) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    frameOf.forEach(
        (id, title) -> {
          if (!title.isEmpty() && needed.contains(id)) {
            members.computeIfAbsent(title, key -> new ArrayList<>()).add(finalId(id));
          }
        });
    Map<String, Frame> frames = new HashMap<>();
    members.forEach((title, ids) -> frames.put(title, Frame.of(title, ids)));
    return frames;
  }

  private String place(String wanted, Node node) {
    String id = fresh(wanted.isEmpty() ? node.type() : wanted);
    nodes.put(id, node);
    frameOf.put(id, frame);
    return id;
  }

  private String fresh(String wanted) {
    String stem = wanted.replace('.', '_');
    String id = stem;
    while (!taken.add(id)) {
      id = stem + "_" + (copies.merge(stem, 1, Integer::sum) + 1);
    }
    return id;
  }

  private Node wired(Node bare, Map<String, Numbers> inputs) {
    Signature signature = signature(bare);
    Map<String, Input> written = new HashMap<>();
    inputs.forEach(
        (name, given) -> {
          InputPin pin = signature.inputs().get(signature.inputIndex(name));
          if (!isDefault(pin, given)) {
            written.put(
                name, given.input() instanceof Wire wire ? wire(pin, given, wire) : given.input());
          }
        });
    return new Node(bare.type(), written, bare.settings());
  }

  private boolean isDefault(InputPin pin, Numbers given) {
    if (given.input() instanceof Wire wire) {
      return pin.fallback() instanceof Fallback.FromNode from
          && Node.of(from.type()).equals(nodes.get(wire.node()))
          && wire.swizzle().isEmpty()
          && (given.geometry() == null || keepsItsSpace(pin, given));
    }
    return pin.type() instanceof PinType.Fixed fixed
        && pin.fallback() instanceof Fallback.Constant constant
        && constant.literal().as(fixed.type()).equals(((Literal) given.input()).as(fixed.type()));
  }

  /** A swizzle takes a wire's space away, so that nothing converts it unasked. */
  private Wire wire(InputPin pin, Numbers given, Wire wire) {
    if (given.geometry() != null && !keepsItsSpace(pin, given)) {
      return new Wire(wire.node(), wire.pin(), "xyz");
    }
    boolean first = outputs(wire.node()).numbers().input().equals(wire);
    return first ? new Wire(wire.node(), "", "") : wire;
  }

  private static boolean keepsItsSpace(InputPin pin, Numbers given) {
    return pin.geometry() != null
        && given.geometry() != null
        && (given.converts() || pin.geometry().space() == given.geometry().space());
  }
}
