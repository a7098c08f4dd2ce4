package dev.noodler.ui.canvas;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Layers;
import dev.noodler.graph.edit.Splices;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Clearing;
import dev.noodler.ui.layout.Insertion;
import dev.noodler.ui.search.Offer;
import dev.noodler.ui.search.Offers;
import dev.noodler.ui.search.SearchBox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import javafx.geometry.Point2D;

/** Adds nodes, from the search or from elsewhere, and wires them in as one undo step. */
final class Adder {

  private final GraphPane pane;
  private final CanvasState state;
  private final Document document;
  private final RandomGenerator random = new Random();

  Adder(GraphPane pane, CanvasState state) {
    this.pane = pane;
    this.state = state;
    document = state.document;
  }

  /** Opens the search for any node. */
  void search(Point2D pixel) {
    open("Add a node", offers(), pixel, (offer, point) -> addLoose(offer, point, Optional.empty()));
  }

  /** Opens the search for a node to wire to a pin. */
  void searchFrom(Point2D pixel, PinId pin) {
    CheckReport report = document.report();
    Offers fitting =
        pin.isInput()
            ? offers().giving(type -> Fit.of(type, report, pin.node(), pin.name()))
            : offers().taking(Fit.carriedBy(new Wire(pin.node(), pin.name(), ""), report));
    String type = state.diagram.get().pin(pin).map(Pin::type).map(Type::toString).orElse("value");
    open(
        pin.isInput()
            ? "Add a node that feeds " + pin.name()
            : "Add a node that takes this " + type,
        fitting,
        pixel,
        (offer, point) -> addWired(offer, point, pin));
    if (pin.isInput()) {
      pane.flipBox();
    }
  }

  /** Opens the search for a node to put in the wire into an input. */
  void searchWithin(Point2D pixel, PinId input) {
    CheckReport report = document.report();
    state
        .wireInto(input)
        .ifPresent(
            wire ->
                open(
                    "Insert a node in this wire",
                    offers()
                        .taking(Fit.carriedBy(wire, report))
                        .giving(type -> Fit.of(type, report, input.node(), input.name())),
                    pixel,
                    (offer, point) ->
                        addLoose(offer, point.subtract(Face.WIDTH / 2.0, 0), Optional.of(input))));
  }

  /** Adds a node of a type at a pixel, in the wire that is there if it fits. */
  void drop(String type, Point2D pixel) {
    Point2D point = state.view.get().toCanvas(pixel).subtract(Face.WIDTH / 2.0, 0);
    offer(type)
        .ifPresent(
            offer -> addLoose(offer, point, state.linkAt(pixel).map(link -> link.to().id())));
  }

  /** Adds a node of a type near a pixel, and in no wire. */
  void addNear(String type, Point2D pixel) {
    offer(type)
        .ifPresent(offer -> addLoose(offer, state.view.get().toCanvas(pixel), Optional.empty()));
  }

  /** Puts a reroute in the wire into an input, centred on a point. */
  void reroute(PinId input, Point2D point) {
    if (state.wireInto(input).isPresent()) {
      String id = Edits.freshId(document.graph(), Node.REROUTE, random);
      document.adjust(
          "Add Reroute",
          framed(
              Splices.reroute(document.graph(), input.node(), input.name(), id, position(point)),
              id,
              point));
      NodeBox box = state.diagram.get().box(id).orElseThrow();
      Point2D middle = new Point2D(box.bounds().getWidth() / 2, box.face().outputs().get(0).y());
      document.adjust(
          "Add Reroute",
          Edits.move(document.graph(), Map.of(id, position(point.subtract(middle)))));
      finish(id);
    }
  }

  static Position position(Point2D point) {
    return new Position((int) Math.round(point.getX()), (int) Math.round(point.getY()));
  }

  private Offers offers() {
    return Offers.of(document.revision().getValue());
  }

  private Optional<Offer> offer(String type) {
    return document.home().catalog().find(type).map(found -> Offer.of(found.signature()));
  }

  private void open(String prompt, Offers offers, Point2D pixel, BiConsumer<Offer, Point2D> add) {
    Point2D point = state.view.get().toCanvas(pixel);
    pane.show(
        new SearchBox<>(
            prompt,
            offers::matching,
            offer -> {
              pane.dismiss();
              add.accept(offer, point);
            },
            pane::dismiss),
        pixel);
  }

  private void addLoose(Offer offer, Point2D point, Optional<PinId> within) {
    String id = offer.freshId(document.graph(), random);
    Graph added = placed(offer, id, point);
    NodeCatalog catalog = document.home().catalog();
    document.adjust(
        "Add " + offer.title(),
        within
            .filter(input -> state.wireInto(input).isPresent())
            .flatMap(input -> Splices.insert(added, catalog, id, input.node(), input.name()))
            .map(inserted -> Insertion.makeRoom(inserted, id))
            .orElseGet(() -> Insertion.settle(Layers.splice(added, catalog, id), id)));
    stepAside(offer, id);
    finish(id);
  }

  private void addWired(Offer chosen, Point2D point, PinId fixed) {
    boolean newPin = fixed.isInput() && chosen.node().type().equals(Node.SUBGRAPH_INPUT);
    Offer offer =
        newPin
            ? state.diagram.get().pin(fixed).map(Pin::type).map(chosen::typed).orElse(chosen)
            : chosen;
    String id =
        newPin
            ? Edits.freshName(document.graph(), fixed.name())
            : offer.freshId(document.graph(), random);
    String label = "Add " + offer.title();
    document.adjust(label, placed(offer, id, point));
    Diagram diagram = state.diagram.get();
    if (diagram.pin(fixed).isPresent()) {
      NodeBox box = diagram.box(id).orElseThrow();
      Plug plug =
          new Plug(
              document.graph(), document.home().catalog(), document.report(), diagram, fixed, "");
      // The pin that takes the wire comes to lie where the wire was dropped.
      plug.bestFit(box.face())
          .ifPresent(
              pin -> {
                Point2D offset = box.centreOf(pin).subtract(box.at().x(), box.at().y());
                document.adjust(
                    label,
                    Edits.move(
                        plug.into(pin.id()).orElseThrow(),
                        Map.of(id, position(point.subtract(offset)))));
              });
    }
    stepAside(offer, id);
    finish(id);
  }

  private void stepAside(Offer offer, String id) {
    document.adjust(
        "Add " + offer.title(), Clearing.clear(document.graph(), state.diagram.get(), Set.of(id)));
  }

  private Graph placed(Offer offer, String id, Point2D point) {
    return framed(
        offer.addTo(document.graph(), id, position(point.subtract(0, Face.HEADER / 2.0))),
        id,
        point);
  }

  private Graph framed(Graph graph, String id, Point2D point) {
    return state
        .diagram
        .get()
        .frameAt(point)
        .map(frame -> FrameEdits.enclose(graph, frame.id(), List.of(id)))
        .orElse(graph);
  }

  private void finish(String id) {
    document.settle();
    document.select(List.of(id));
    pane.keepInSight(List.of(id));
    pane.editCode(id);
  }
}
