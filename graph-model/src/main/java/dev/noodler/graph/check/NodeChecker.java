package dev.noodler.graph.check;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives one node's pins their types, once the nodes that feed it have theirs. */
final class NodeChecker {
  private final NodeCatalog catalog;
  private final WireResolver wires;
  private final List<Diagnostic> problems;
  private final Map<String, Optional<CheckedNode>> defaults = new HashMap<>();

  NodeChecker(NodeCatalog catalog, WireResolver wires, List<Diagnostic> problems) {
    this.catalog = catalog;
    this.wires = wires;
    this.problems = problems;
  }

  /** Puts what a node type had to say on the node. */
  static <T> Optional<T> report(String id, Result<T> result, List<Diagnostic> problems) {
    for (int i = 0; i < result.diagnostics().size(); i++) {
      Diagnostic found = result.diagnostics().get(i);
      Place place = found.place();
      if (place instanceof Place.InGraph setting && place.file().isEmpty()) {
        problems.add(
            new Diagnostic(found.severity(), Place.pin(id, setting.pin()), found.message()));
      } else {
        String inside = place.equals(Place.WHOLE) ? "" : place + ": ";
        problems.add(new Diagnostic(found.severity(), Place.node(id), inside + found.message()));
      }
    }
    return result.value();
  }

  /**
   * Checks a node. One that is not {@code live} does not reach the output, and may be unfinished.
   */
  Optional<CheckedNode> check(String id, Node node, Signature signature, boolean live) {
    boolean sound = reportUnknownPins(id, node, signature);
    List<Optional<Arrival>> arrivals = new ArrayList<>(signature.inputs().size());
    for (int i = 0; i < signature.inputs().size(); i++) {
      arrivals.add(arrival(id, node, signature.inputs().get(i), live));
    }
    for (int i = 0; i < signature.inputs().size(); i++) {
      InputPin pin = signature.inputs().get(i);
      if (pin.fallback() instanceof Fallback.SameAs same
          && !node.inputs().containsKey(pin.name())) {
        arrivals.set(i, arrivals.get(signature.inputIndex(same.pin())));
      }
    }
    NodeType type = catalog.find(node.type()).orElseThrow();
    StrayKeys.report(id, node, type, signature, problems);
    Optional<List<CheckedInput>> inputs =
        new PinFitter(id, signature.inputs(), arrivals, type.isOneOperation(), problems).fit();
    if (!sound || inputs.isEmpty()) {
      return Optional.empty();
    }
    List<Flow> flows = new ArrayList<>(arrivals.size());
    inputs.get().forEach(input -> flows.add(input.flow()));
    Result<List<Flow>> outputs = type.outputs(node, signature, flows);
    return report(id, outputs, problems)
        .map(found -> new CheckedNode(id, node, signature, inputs.get(), found));
  }

  private boolean reportUnknownPins(String id, Node node, Signature signature) {
    int matched = 0;
    for (int i = 0; i < signature.inputs().size(); i++) {
      matched += node.inputs().containsKey(signature.inputs().get(i).name()) ? 1 : 0;
    }
    if (matched == node.inputs().size()) {
      return true;
    }
    for (String pin : node.inputs().keySet()) {
      if (signature.inputIndex(pin) < 0) {
        List<String> names =
            signature.inputs().stream().filter(each -> !each.hidden()).map(InputPin::name).toList();
        String hint = names.isEmpty() ? " It has no inputs." : Spelling.hintOrList(pin, names);
        problems.add(
            Diagnostic.error(
                Place.pin(id, pin), node.type() + " has no input \"" + pin + "\"." + hint));
      }
    }
    return false;
  }

  private Optional<Arrival> arrival(String id, Node node, InputPin pin, boolean live) {
    Input input = node.inputs().get(pin.name());
    Place place = Place.pin(id, pin.name());
    if (input instanceof Wire wire) {
      return wires.resolve(wire, place);
    }
    if (input instanceof Literal literal) {
      return Optional.of(new Arrival.Written(literal));
    }
    if (pin.fallback() instanceof Fallback.Constant constant) {
      return Optional.of(new Arrival.Written(constant.literal()));
    }
    if (pin.fallback() instanceof Fallback.Given given) {
      return Optional.of(
          new Arrival.Written(new Literal(Json.of(node.inputs().containsKey(given.pin())))));
    }
    if (pin.fallback() instanceof Fallback.Implied implied) {
      return Optional.of(
          new Arrival.Wired(
              new CheckedInput.FromImplied(implied),
              Flow.plain(implied.parameter().type()),
              implied.name(),
              OutputPin.MAIN));
    }
    if (pin.fallback() instanceof Fallback.SameAs) {
      // It is filled in once the other pins have theirs.
      return Optional.empty();
    }
    if (pin.fallback() instanceof Fallback.FromNode from) {
      return defaultNode(from.type(), place)
          .map(
              source ->
                  new Arrival.Wired(
                      new CheckedInput.FromDefault(source),
                      source.outputs().get(0),
                      from.type(),
                      source.signature().outputs().get(0).name()));
    }
    String message =
        pin.type() instanceof PinType.Fixed
            ? "needs a wire. Connect a " + pin.type() + " parameter."
            : "needs a wire. Connect another node's output.";
    problems.add(live ? Diagnostic.error(place, message) : Diagnostic.warning(place, message));
    return Optional.empty();
  }

  private Optional<CheckedNode> defaultNode(String type, Place place) {
    if (!defaults.containsKey(type)) {
      // Stands in while the node is checked, so that defaults which lead back to it end.
      defaults.put(type, Optional.empty());
      defaults.put(
          type,
          catalog
              .find(type)
              .flatMap(found -> found.signature(Node.of(type), Graph.EMPTY).value())
              .filter(signature -> !signature.isMaterialOutput())
              .flatMap(signature -> check(type, Node.of(type), signature, true)));
    }
    Optional<CheckedNode> node = requireNonNull(defaults.get(type));
    if (node.isEmpty()) {
      problems.add(
          Diagnostic.error(
              place,
              "its default, \""
                  + type
                  + "\", is not a node that works with no inputs. Wire the pin."));
    }
    return node;
  }
}
