package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/**
 * One use of a node type.
 *
 * @param inputs by pin name, sorted; a pin that is left out takes its default
 * @param settings every other key of the node, known to this version or not
 */
public record Node(String type, Map<String, Input> inputs, Json.Obj settings) {
  /** The type that reads a parameter, and its setting that says which. */
  public static final String PARAMETER = "parameter";

  public static final String PARAMETER_NAME = "name";

  /** The type that holds one Cg expression, and its setting that holds the text. */
  public static final String EXPRESSION = "expression";

  public static final String EXPRESSION_CODE = "code";

  /** The types that only pass a value on, and the one input that each has. */
  public static final String REROUTE = "reroute";

  public static final String PORTAL_IN = "portalIn";
  public static final String PORTAL_OUT = "portalOut";
  public static final String RELAY_INPUT = "in";

  /** The types that are a subgraph's pins, and their setting that holds the pin's type. */
  public static final String SUBGRAPH_INPUT = "subgraphInput";

  public static final String SUBGRAPH_OUTPUT = "subgraphOutput";
  public static final String PIN_TYPE = "pinType";

  public Node {
    inputs = FrozenMap.sorted(inputs);
  }

  public static Node of(String type) {
    return new Node(type, Map.of(), Json.object());
  }

  public static Node parameter(String name) {
    return of(PARAMETER).withSetting(PARAMETER_NAME, name);
  }

  public static Node expression(String code) {
    return of(EXPRESSION).withSetting(EXPRESSION_CODE, code);
  }

  /** The name of the parameter that this node reads, if it is a parameter node. */
  public Optional<String> parameterName() {
    return type.equals(PARAMETER) ? settings.text(PARAMETER_NAME) : Optional.empty();
  }

  /** Whether it is a parameter node that reads this one. */
  public boolean reads(String parameter) {
    return parameterName().filter(parameter::equals).isPresent();
  }

  /** The id of the {@code portalIn} that this node reads, which is the portal's name. */
  public Optional<String> portal() {
    return type.equals(PORTAL_OUT) && inputs.get(RELAY_INPUT) instanceof Wire wire
        ? Optional.of(wire.node())
        : Optional.empty();
  }

  /** The inputs that are wires, in pin-name order. */
  public List<Wire> wires() {
    List<Wire> wires = new ArrayList<>(inputs.size());
    for (Input input : inputs.values()) {
      if (input instanceof Wire wire) {
        wires.add(wire);
      }
    }
    return wires;
  }

  public Node withInput(String pin, Input input) {
    return new Node(type, FrozenMap.plus(inputs, pin, input), settings);
  }

  public Node withoutInput(String pin) {
    return keepingInputs((name, input) -> !name.equals(pin));
  }

  /** This node with only the inputs that pass a test. */
  public Node keepingInputs(BiPredicate<String, Input> keep) {
    Map<String, Input> kept = new LinkedHashMap<>(inputs);
    boolean changed =
        kept.entrySet().removeIf(entry -> !keep.test(entry.getKey(), entry.getValue()));
    return changed ? new Node(type, kept, settings) : this;
  }

  /** This node with each of its wires replaced. */
  public Node rewired(UnaryOperator<Wire> change) {
    Map<String, Input> changed = new LinkedHashMap<>(inputs);
    changed.replaceAll((pin, input) -> input instanceof Wire wire ? change.apply(wire) : input);
    return changed.equals(inputs) ? this : new Node(type, changed, settings);
  }

  public Node withSetting(String key, String text) {
    return new Node(type, inputs, settings.with(key, text));
  }

  public Node withoutSetting(String key) {
    return new Node(type, inputs, settings.without(key));
  }
}
