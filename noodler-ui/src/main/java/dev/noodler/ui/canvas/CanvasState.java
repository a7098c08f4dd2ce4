package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import dev.noodler.ui.document.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** All that the canvas shows: gestures write it, and painters read it. */
final class CanvasState {
  /**
   * A wire in the artist's hand.
   *
   * @param lifted the input that it was pulled off, whose own wire is not drawn meanwhile
   * @param fit how each pin would take it
   */
  record LooseWire(
      Curve curve,
      @Nullable Type type,
      @Nullable PinId lifted,
      boolean refused,
      Function<Pin, Fit> fit) {}

  /** A message beside a pixel, with a button for each way out. */
  record Notice(Point2D pixel, String text, boolean alarming, List<Remedy> remedies) {}

  /** An edit that is offered in place of a refused one. */
  record Remedy(String label, Graph graph) {}

  /** How near a pin the pointer must be: so many canvas units, and never fewer pixels than this. */
  private static final double PIN_REACH = 10;

  private static final double PIN_REACH_PIXELS = 5;

  final Document document;
  final ObjectProperty<View> view = new SimpleObjectProperty<>(View.INITIAL);
  final ObjectProperty<Diagram> diagram;
  final ObjectProperty<Optional<Rectangle2D>> marquee =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<LooseWire>> looseWire =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<PinId>> hotPin = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

  /** The frame that the dragged nodes would join if they were dropped. */
  final ObjectProperty<Optional<String>> hotFrame = new SimpleObjectProperty<>(Optional.empty());

  /** The inputs whose wires a gesture is about to cut, or to put a node in. */
  final ObjectProperty<Set<PinId>> hotLinks = new SimpleObjectProperty<>(Set.of());

  /** The stroke that cuts wires, in canvas units. */
  final ObjectProperty<List<Point2D>> knife = new SimpleObjectProperty<>(List.of());

  /** By node id, errors first. */
  final ObjectProperty<Map<String, List<Diagnostic>>> problems =
      new SimpleObjectProperty<>(Map.of());

  /** The nodes that show their unused advanced pins. It is a way of looking, and is not saved. */
  private final Set<String> unfolded = new HashSet<>();

  CanvasState(Document document, ObservableValue<List<Diagnostic>> diagnostics) {
    this.document = document;
    diagram = new SimpleObjectProperty<>(Diagram.of(document.graph(), document.report(), unfolded));
    document
        .revision()
        .subscribe(
            (before, now) -> {
              notice.set(Optional.empty());
              diagram.set(diagram.get().after(now.graph(), now.report(), unfolded));
            });
    diagnostics.subscribe(all -> problems.set(byNode(all)));
  }

  /** Runs something whenever the picture would differ. */
  void onChange(Runnable repaint) {
    for (ObservableValue<?> part :
        List.of(
            view,
            diagram,
            marquee,
            looseWire,
            hotPin,
            hotFrame,
            hotLinks,
            knife,
            problems,
            document.selection(),
            document.selectedFrame())) {
      part.subscribe(value -> repaint.run());
    }
  }

  void toggleFold(String id) {
    if (!unfolded.remove(id)) {
      unfolded.add(id);
    }
    diagram.set(diagram.get().after(document.graph(), document.report(), unfolded));
  }

  Set<String> selection() {
    return document.selection().getValue();
  }

  /** The selected nodes, or those of the selected frame. */
  Set<String> chosen() {
    return document
        .selectedFrame()
        .getValue()
        .map(frame -> document.graph().framedNodes().get(frame))
        .map(Set::copyOf)
        .orElse(selection());
  }

  /** The wires that are drawn to or from a pin. */
  List<Link> linksAt(PinId pin) {
    return diagram.get().linksOf(pin.node()).stream()
        .filter(link -> link.from().id().equals(pin) || link.to().id().equals(pin))
        .toList();
  }

  Optional<Wire> wireInto(PinId input) {
    return document
        .graph()
        .node(input.node())
        .map(node -> node.inputs().get(input.name()))
        .filter(Wire.class::isInstance)
        .map(Wire.class::cast);
  }

  /** Takes every wire off a pin. */
  void unplug(PinId pin) {
    disconnect("Disconnect", linksAt(pin).stream().map(link -> link.to().id()).toList());
  }

  void disconnect(String label, Collection<PinId> inputs) {
    Graph graph = document.graph();
    for (PinId input : inputs) {
      graph =
          wireInto(input).isPresent()
              ? Wiring.disconnect(graph, input.node(), input.name())
              : graph;
    }
    document.edit(label, graph);
  }

  List<Diagnostic> problemsOf(String node) {
    return problems.get().getOrDefault(node, List.of());
  }

  List<Diagnostic> problemsOf(PinId pin) {
    return problemsOf(pin.node()).stream()
        .filter(
            each ->
                pin.isInput()
                    && each.place() instanceof Place.InGraph place
                    && place.pin().equals(pin.name()))
        .toList();
  }

  /** The nodes in an area from the back to the front, where the selected ones are. */
  List<NodeBox> stacked(Rectangle2D area) {
    return diagram.get().boxesIn(area).stream()
        .sorted(Comparator.comparing(box -> selection().contains(box.id())))
        .toList();
  }

  Optional<NodeBox> boxAt(Point2D pixel) {
    return stacked(view.get().area(pixel, pixel.add(1, 1))).stream().reduce((back, front) -> front);
  }

  /** The foremost frame whose title or text is under a pixel. */
  Optional<FrameBox> frameHeadAt(Point2D pixel) {
    Rectangle2D spot = view.get().area(pixel, pixel.add(1, 1));
    return Stream.concat(
            diagram.get().framesIn(spot).stream().filter(frame -> frame.head().intersects(spot)),
            Banner.in(spot, diagram.get(), view.get()).stream()
                .filter(banner -> banner.area().contains(pixel))
                .map(Banner::frame))
        .reduce((back, front) -> front);
  }

  /** The pin under a pixel. Far out, a pin reaches beyond its node but leaves the body to drag. */
  Optional<Pin> pinAt(Point2D pixel, Predicate<Pin> eligible) {
    Optional<NodeBox> under = boxAt(pixel);
    double reach =
        under.isPresent() ? PIN_REACH : Math.max(PIN_REACH, PIN_REACH_PIXELS / view.get().zoom());
    return diagram.get().pinNear(view.get().toCanvas(pixel), reach, eligible);
  }

  Optional<Link> linkAt(Point2D pixel) {
    return diagram.get().linkNear(view.get().toCanvas(pixel), PIN_REACH_PIXELS / view.get().zoom());
  }

  /** The foremost of the pin, the node and the wire under a pixel. */
  Optional<Spot> spotAt(Point2D pixel) {
    return pinAt(pixel, any -> true)
        .<Spot>map(pin -> new Spot.OnPin(pin.id()))
        .or(() -> boxAt(pixel).map(box -> new Spot.OnNode(box.id())))
        .or(
            () ->
                linkAt(pixel)
                    .map(link -> new Spot.OnWire(link.to().id(), view.get().toCanvas(pixel))));
  }

  private Map<String, List<Diagnostic>> byNode(List<Diagnostic> all) {
    Map<String, List<Diagnostic>> byNode = new HashMap<>();
    for (Diagnostic each :
        all.stream().sorted(Comparator.comparing(Diagnostic::severity)).toList()) {
      for (String id : document.nodesAt(each.place())) {
        byNode.computeIfAbsent(id, key -> new ArrayList<>()).add(each);
      }
    }
    return byNode;
  }
}
