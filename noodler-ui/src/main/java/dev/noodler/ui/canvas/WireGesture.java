package dev.noodler.ui.canvas;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/**
 * Draws a new wire from either end, or pulls one off its input. The document changes only on the
 * drop, so the picture stays meanwhile and a refusal leaves the old wire where it was.
 */
final class WireGesture implements Gesture {
  private final CanvasState state;
  private final Plug plug;
  private final Function<Pin, Fit> fit;
  private final @Nullable PinId lifted;
  private final BiConsumer<Point2D, PinId> onEmptySpace;

  /** Each try is a type check, so none is made twice. */
  private final Map<PinId, Result<Graph>> tries = new HashMap<>();

  private final Map<String, Optional<Pin>> fits = new HashMap<>();

  WireGesture(CanvasState state, PinId pressed, BiConsumer<Point2D, PinId> onEmptySpace) {
    this.state = state;
    this.onEmptySpace = onEmptySpace;
    Diagram diagram = state.diagram.get();
    Optional<Link> link = diagram.linkInto(pressed);
    Graph graph = state.document.graph();
    lifted = link.isPresent() ? pressed : null;
    plug =
        new Plug(
            link.isPresent() ? Wiring.disconnect(graph, pressed.node(), pressed.name()) : graph,
            state.document.home().catalog(),
            state.document.report(),
            diagram,
            link.map(found -> found.from().id()).orElse(pressed),
            link.map(Link::swizzle).orElse(""));
    fit = plug.fits();
  }

  @Override
  public void drag(Point2D pixel) {
    Optional<PinId> target = targetAt(pixel);
    Optional<String> refusal = target.flatMap(this::refusal);
    Diagram diagram = plug.diagram();
    Point2D fixed = diagram.centreOf(plug.fixed()).orElseThrow();
    Point2D free = target.flatMap(diagram::centreOf).orElse(state.view.get().toCanvas(pixel));
    state.hotPin.set(target);
    state.looseWire.set(
        Optional.of(
            new CanvasState.LooseWire(
                plug.fixed().isInput() ? new Curve(free, fixed) : new Curve(fixed, free),
                diagram.pin(plug.fixed()).orElseThrow().type(),
                lifted,
                refusal.isPresent(),
                fit)));
    state.notice.set(refusal.map(text -> new CanvasState.Notice(pixel, text, true, List.of())));
  }

  @Override
  public void drop(Point2D pixel) {
    cancel();
    Optional<PinId> target = targetAt(pixel);
    if (target.isPresent()) {
      dropOn(target.get(), pixel);
    } else if (lifted != null) {
      state.document.edit("Disconnect", plug.graph());
    } else if (state.boxAt(pixel).isEmpty()) {
      onEmptySpace.accept(pixel, plug.fixed());
    }
  }

  @Override
  public boolean pansAtEdge() {
    return true;
  }

  @Override
  public void cancel() {
    state.looseWire.set(Optional.empty());
    state.hotPin.set(Optional.empty());
    state.notice.set(Optional.empty());
  }

  private void dropOn(PinId pin, Point2D pixel) {
    if (pin.equals(lifted)) {
      return;
    }
    attempt(pin).value().ifPresent(wired -> state.document.edit("Connect", wired));
    state.notice.set(
        refusal(pin).map(text -> new CanvasState.Notice(pixel, text, true, plug.remedies(pin))));
  }

  /**
   * The pin under the pointer; over the rest of a node, the one on that row or the first to fit.
   */
  private Optional<PinId> targetAt(Point2D pixel) {
    return state
        .pinAt(pixel, plug::faces)
        .or(() -> state.boxAt(pixel).flatMap(box -> pinOf(box, pixel)))
        .map(Pin::id);
  }

  private Optional<Pin> pinOf(NodeBox box, Point2D pixel) {
    double y = state.view.get().toCanvas(pixel).getY() - box.at().y();
    List<Pin> facing = box.face().pins().filter(plug::faces).toList();
    return facing.stream()
        .filter(pin -> Math.abs(pin.y() - y) <= Face.ROW / 2.0)
        .findFirst()
        .or(() -> fits.computeIfAbsent(box.id(), id -> plug.bestFit(box.face())))
        .or(() -> facing.stream().filter(pin -> !pin.wired()).findFirst());
  }

  private Result<Graph> attempt(PinId pin) {
    return tries.computeIfAbsent(pin, plug::into);
  }

  private Optional<String> refusal(PinId pin) {
    return attempt(pin).diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .map(error -> error.place() + ": " + error.message());
  }
}
