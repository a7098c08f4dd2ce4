package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.View;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;

/**
 * Shows the part of the diagram that is in sight. The graph is kept in {@link Tiles}; what follows
 * the pointer, or keeps its size on the screen, is drawn afresh on a clear canvas over them.
 */
final class CanvasPainter {
  /** More pictures than this are too small to be worth their drawing; the middle ones get them. */
  private static final int MOST_THUMBNAILS = 96;

  private final GraphicsContext overlay;
  private final CanvasState state;
  private final Insight insight;
  private final Palette palette;
  private final Tiles tiles;

  CanvasPainter(GraphicsContext overlay, CanvasState state, Insight insight, Palette palette) {
    this.overlay = overlay;
    this.state = state;
    this.insight = insight;
    this.palette = palette;
    tiles = new Tiles(palette, area -> Scenery.of(state, insight, area, detail()));
    insight.onChange(tiles::doubt);
    for (ObservableValue<?> part :
        List.of(
            state.diagram,
            state.problems,
            state.hotFrame,
            state.looseWire.map(wire -> wire.map(CanvasState.LooseWire::lifted)),
            state.document.selection(),
            state.document.selectedFrame())) {
      part.subscribe(value -> tiles.doubt());
    }
  }

  /** Belongs under the overlay, at the same corner. */
  Node layer() {
    return tiles.layer();
  }

  void paint(double width, double height) {
    View view = state.view.get();
    if (tiles.show(view, width, height)) {
      askForThumbnails(tiles.covered());
    }
    overlay.setTransform(1, 0, 0, 1, 0, 0);
    // Clearing the whole canvas also drops any drawing that has not reached the screen yet.
    overlay.clearRect(0, 0, width, height);
    Rectangle2D sight = view.area(Point2D.ZERO, new Point2D(width, height));
    Banner.in(sight, state.diagram.get(), view).forEach(banner -> banner.paint(overlay, palette));
    Pen pixels = new Pen(overlay, palette, 1);
    HeatTag.in(sight, insight.heat().getValue(), state.diagram.get(), view)
        .forEach(tag -> tag.paint(pixels));
    overlay.setTransform(
        view.zoom(), 0, 0, view.zoom(), view.origin().getX(), view.origin().getY());
    Pen units = new Pen(overlay, palette, view.zoom());
    new GesturePainter(units, state).paint(sight);
    paintHotPin(units);
  }

  private void paintHotPin(Pen pen) {
    state
        .hotPin
        .get()
        .flatMap(state.diagram.get()::pin)
        .ifPresent(
            pin -> {
              Point2D centre = state.diagram.get().centreOf(pin.id()).orElseThrow();
              double radius = Math.max(PinPainter.RADIUS + 1.5, 3 / pen.zoom());
              new PinPainter(pen)
                  .paint(pin, centre.getX(), centre.getY(), radius, Role.ofType(pin.type()));
            });
  }

  private void askForThumbnails(Rectangle2D area) {
    Point2D middle = Areas.centre(area);
    List<NodeBox> boxes = detail() == Detail.SKETCH ? List.of() : state.diagram.get().boxesIn(area);
    insight
        .thumbnails()
        .setVisible(
            boxes.stream()
                .filter(box -> box.face().thumbnail() != null)
                .sorted(
                    Comparator.comparingDouble(box -> middle.distance(box.at().x(), box.at().y())))
                .limit(MOST_THUMBNAILS)
                .map(NodeBox::id)
                .toList());
  }

  private Detail detail() {
    return Detail.at(state.view.get().zoom());
  }
}
