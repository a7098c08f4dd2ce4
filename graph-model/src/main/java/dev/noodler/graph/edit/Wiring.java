package dev.noodler.graph.edit;

import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.OutputPin;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Connects pins, and says why when it will not. */
public final class Wiring {
  private Wiring() {}

  /**
   * Wires an input, replacing what it had. It refuses a wire that closes a cycle or does not fit
   * the node. One that only breaks nodes further on is allowed, since those can be mended next.
   */
  public static Result<Graph> connect(
      Graph graph, NodeCatalog catalog, Wire from, String id, String pin) {
    Graph wired = Edits.change(graph, id, node -> node.withInput(pin, from));
    if (WireOrder.upstreamOf(graph, List.of(from.node())).ids().contains(id)) {
      List<String> cycle = WireOrder.upstreamOf(wired, List.of(id)).cycles().get(0);
      return Result.failure(
          Diagnostic.error(
              Place.pin(id, pin),
              "this wire would close a cycle: " + TypeChecker.describeCycle(cycle) + "."));
    }
    List<Diagnostic> errors = pinErrors(wired, catalog, id);
    if (errors.isEmpty()) {
      return Result.of(wired);
    }
    Set<Place> brokenAnyway =
        pinErrors(disconnect(graph, id, pin), catalog, id).stream()
            .map(Diagnostic::place)
            .collect(Collectors.toSet());
    List<Diagnostic> caused =
        errors.stream()
            .filter(
                error ->
                    error.place().equals(Place.pin(id, pin))
                        || !brokenAnyway.contains(error.place()))
            .toList();
    return Result.unlessErrors(caused, () -> wired);
  }

  /**
   * A wire from one of a node's outputs. It names the pin unless that is the main and only one, so
   * that it still means the same when a subgraph gains outputs or reorders them.
   */
  public static Wire from(String id, String pin, int outputs) {
    return new Wire(id, outputs == 1 && pin.equals(OutputPin.MAIN) ? "" : pin, "");
  }

  /** Returns an input to its default. */
  public static Graph disconnect(Graph graph, String id, String pin) {
    return Edits.change(graph, id, node -> node.withoutInput(pin));
  }

  /** Errors on the node's input pins. An expression's own are left out: its text is edited next. */
  private static List<Diagnostic> pinErrors(Graph graph, NodeCatalog catalog, String id) {
    Set<String> pins = graph.node(id).orElseThrow().inputs().keySet();
    return TypeChecker.check(graph, catalog).diagnostics().stream()
        .filter(
            each ->
                each.isError()
                    && each.place() instanceof Place.InGraph place
                    && place.node().equals(id)
                    && pins.contains(place.pin()))
        .toList();
  }
}
