package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.probe.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** The looks of what reaches into one area of the canvas, each list from the back to the front. */
record Scenery(List<Look.OfFrame> frames, List<Look.OfWire> wires, List<Look.OfNode> nodes) {
  static final Scenery EMPTY = new Scenery(List.of(), List.of(), List.of());

  /** Canvas units from a wire's curve to the edge of its stroke and ticks. */
  private static final double STROKE = 10;

  static Scenery of(CanvasState state, Insight insight, Rectangle2D area, Detail detail) {
    Diagram diagram = state.diagram.get();
    Optional<String> selectedFrame = state.document.selectedFrame().getValue();
    List<Look.OfFrame> frames =
        diagram.framesIn(Areas.grown(area, 2)).stream()
            .map(
                frame -> {
                  Optional<String> id = Optional.of(frame.id());
                  return new Look.OfFrame(
                      frame, selectedFrame.equals(id) || state.hotFrame.get().equals(id));
                })
            .toList();
    PinId lifted = state.looseWire.get().map(CanvasState.LooseWire::lifted).orElse(null);
    List<Look.OfWire> wires = new ArrayList<>();
    for (Link link : diagram.linksIn(Areas.grown(area, Look.WIRE_REACH))) {
      if (!link.to().id().equals(lifted)) {
        wires.add(look(state, link));
      }
    }
    List<Look.OfNode> nodes =
        state.stacked(Areas.grown(area, Look.NODE_REACH)).stream()
            .map(box -> look(state, insight, box, detail))
            .toList();
    return new Scenery(frames, wires, nodes).within(area);
  }

  /** The part that reaches into an area. */
  Scenery within(Rectangle2D area) {
    Rectangle2D near = Areas.grown(area, STROKE);
    return new Scenery(
        frames.stream().filter(frame -> frame.extent().intersects(area)).toList(),
        wires.stream()
            .filter(
                wire ->
                    wire.isLabelled()
                        ? wire.extent().intersects(area)
                        : wire.link().curve().touches(near))
            .toList(),
        nodes.stream().filter(node -> node.extent().intersects(area)).toList());
  }

  /** An area that holds every difference from an earlier scenery; none if they look the same. */
  Optional<Rectangle2D> damageSince(Scenery earlier) {
    if (equals(earlier)) {
      return Optional.empty();
    }
    Map<Object, Look> gone = new HashMap<>();
    earlier.looks().forEach(look -> gone.put(look.key(), look));
    List<Rectangle2D> damage = new ArrayList<>();
    for (Look look : looks().toList()) {
      Look was = gone.remove(look.key());
      if (!look.equals(was)) {
        damage.add(was == null ? look.extent() : look.damageSince(was));
      }
    }
    gone.values().forEach(look -> damage.add(look.extent()));
    return damage.stream().reduce(Areas::union);
  }

  private Stream<Look> looks() {
    return Stream.of(frames, wires, nodes).flatMap(List::stream);
  }

  private static Look.OfWire look(CanvasState state, Link link) {
    PinId to = link.to().id();
    return new Look.OfWire(
        link,
        state.selection().contains(link.from().id().node())
            || state.selection().contains(to.node()),
        !state.problemsOf(to.node()).isEmpty() && Diagnostic.anyError(state.problemsOf(to)));
  }

  private static Look.OfNode look(CanvasState state, Insight insight, NodeBox box, Detail detail) {
    String id = box.id();
    Probe probe = insight.probe();
    return new Look.OfNode(
        box,
        detail,
        state.selection().contains(id),
        state.problemsOf(id),
        detail == Detail.SKETCH ? null : badge(state, insight, box).orElse(null),
        probe
            .pin()
            .getValue()
            .filter(pin -> pin.node().equals(id))
            .map(Probe.Pin::output)
            .orElse(null),
        probe.firstNonFinite().getValue().filter(id::equals).isPresent(),
        insight.heat().getValue().markOf(id),
        detail == Detail.SKETCH || box.face().thumbnail() == null
            ? null
            : insight.thumbnails().of(id).orElse(null));
  }

  static Optional<Badge> badge(CanvasState state, Insight insight, NodeBox box) {
    return box.badge()
        .flatMap(area -> state.document.graph().node(box.id()))
        .flatMap(node -> Badge.of(node, insight.placements().getValue().get(box.id())));
  }
}
