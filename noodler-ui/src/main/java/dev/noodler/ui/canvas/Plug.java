package dev.noodler.ui.canvas;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.edit.Reach;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The free end of a wire whose other end is fixed to a pin.
 *
 * @param graph without the wire
 * @param swizzle what the wire carries with it from the input that it was pulled off
 */
record Plug(
    Graph graph,
    NodeCatalog catalog,
    CheckReport report,
    Diagram diagram,
    PinId fixed,
    String swizzle) {
  /** Whether a pin is on another node and faces this end. A portal's reader has no wire to take. */
  boolean faces(Pin pin) {
    return pin.id().side() != fixed.side()
        && !pin.id().node().equals(fixed.node())
        && !(pin.id().isInput()
            && graph.node(pin.id().node()).orElseThrow().type().equals(Node.PORTAL_OUT));
  }

  /** The graph with this end in a pin, or why it does not go there. */
  Result<Graph> into(PinId pin) {
    PinId input = fixed.isInput() ? fixed : pin;
    return Wiring.connect(graph, catalog, wireTo(pin), input.node(), input.name());
  }

  /** Tells at little cost how each pin would take this end. */
  Function<Pin, Fit> fits() {
    List<String> own = List.of(fixed.node());
    Set<String> cyclic =
        fixed.isInput() ? Reach.downstream(graph, own) : Reach.upstream(graph, own);
    return pin -> faces(pin) && !cyclic.contains(pin.id().node()) ? fit(pin.id()) : Fit.NONE;
  }

  /** The first free pin of a node that takes this end; one that would widen it comes last. */
  Optional<Pin> bestFit(Face face) {
    return face.pins()
        .filter(pin -> faces(pin) && !(pin.id().isInput() && pin.wired()))
        .filter(pin -> fit(pin.id()).connects())
        // Where any width will do, an image is wanted for its colour, without its alpha.
        .sorted(
            Comparator.comparing((Pin pin) -> fit(pin.id()) == Fit.WIDENED)
                .thenComparing(pin -> pin.id().name().equals("rgba") && fit(pin.id()) != Fit.EXACT))
        .filter(pin -> into(pin.id()).isOk())
        .findFirst();
  }

  /** The swizzles that let the wire into a pin that refuses it: the plainest, or each component. */
  List<CanvasState.Remedy> remedies(PinId pin) {
    Type type = diagram.pin(fixed.isInput() ? pin : fixed).map(Pin::type).orElse(null);
    if (!(type instanceof Type.Vector vector)) {
      return List.of();
    }
    return IntStream.of(4, 3, 2)
        .mapToObj(width -> remedy(pin, Swizzle.resizing(vector.width(), width)))
        .flatMap(Optional::stream)
        .findFirst()
        .map(List::of)
        .orElseGet(
            () ->
                IntStream.range(0, vector.width())
                    .mapToObj(i -> remedy(pin, Swizzle.range(i, 1)))
                    .flatMap(Optional::stream)
                    .toList());
  }

  private Optional<CanvasState.Remedy> remedy(PinId pin, Swizzle letters) {
    return new Plug(graph, catalog, report, diagram, fixed, letters.toString())
        .into(pin)
        .value()
        .map(wired -> new CanvasState.Remedy("." + letters, wired));
  }

  private Fit fit(PinId pin) {
    PinId input = fixed.isInput() ? fixed : pin;
    return Fit.of(Fit.carriedBy(wireTo(pin), report), report, input.node(), input.name());
  }

  private Wire wireTo(PinId pin) {
    PinId output = fixed.isInput() ? pin : fixed;
    int outputs = diagram.box(output.node()).orElseThrow().face().outputs().size();
    return swizzle.isEmpty()
        ? Wiring.from(output.node(), output.name(), outputs)
        : new Wire(output.node(), output.name(), swizzle);
  }
}
