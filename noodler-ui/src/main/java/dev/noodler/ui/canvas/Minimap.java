package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.View;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The whole graph in a corner, with the part in sight marked. Click or drag in it to go there. */
final class Minimap extends Region {
  static final double WIDTH = 168;
  static final double HEIGHT = 108;
  private static final double PADDING = 6;

  private final CanvasState state;
  private final Palette palette;
  private final Canvas picture = new Canvas(WIDTH, HEIGHT);
  private final Region window = new Region();

  /** From canvas units to this map's pixels. */
  private View scale = View.INITIAL;

  private Optional<Rectangle2D> bounds = Optional.empty();
  private boolean stale = true;
  private boolean measured;

  /**
   * Makes the map.
   *
   * @param onPick is given the point of the canvas to bring into the middle
   */
  Minimap(CanvasState state, Palette palette, Consumer<Point2D> onPick) {
    this.state = state;
    this.palette = palette;
    getStyleClass().add("minimap");
    window.getStyleClass().add("window");
    setManaged(false);
    window.setManaged(false);
    picture.setManaged(false);
    resize(WIDTH, HEIGHT);
    getChildren().addAll(picture, window);
    state.diagram.subscribe(diagram -> outdate());
    state.document.adjusting().subscribe(adjusting -> outdate());
    state.document.selection().subscribe(selection -> repaint());
    EventHandler<MouseEvent> pick =
        event ->
            onPick.accept(
                scale.toCanvas(
                    new Point2D(clamp(event.getX(), WIDTH), clamp(event.getY(), HEIGHT))));
    setOnMousePressed(pick);
    setOnMouseDragged(pick);
  }

  /** Waits for the end of a drag, whose steps would otherwise each cost the whole graph. */
  private void outdate() {
    if (!state.document.adjusting().getValue()) {
      measured = false;
      stale = true;

      Optional.ofNullable(getParent()).ifPresent(Parent::requestLayout);
    }
  }

  /** Has the picture drawn again when it is next shown. Panning never does. */
  void repaint() {
    stale = true;
  }

  /** Marks what is in sight. The map shows only while some of the graph is not. */
  void update(Rectangle2D sight, boolean wanted) {
    // Measuring and painting walk the whole graph, and so wait for the end of a drag.
    boolean resting = !state.document.adjusting().getValue();
    if (wanted && resting && !measured) {
      bounds = state.diagram.get().bounds();
      measured = true;
    }
    setVisible(wanted && (isPressed() || bounds.filter(all -> !sight.contains(all)).isPresent()));
    if (isVisible()) {
      if (stale && resting) {
        bounds.ifPresent(this::paint);
      }
      Point2D from = scale.toPixel(new Point2D(sight.getMinX(), sight.getMinY()));
      Point2D to = scale.toPixel(new Point2D(sight.getMaxX(), sight.getMaxY()));
      // Far from the graph, a sliver at the edge still shows which way the view has gone.
      double left = clamp(from.getX(), WIDTH - 3);
      double top = clamp(from.getY(), HEIGHT - 3);
      window.resizeRelocate(
          left,
          top,
          Math.max(3, clamp(to.getX(), WIDTH) - left),
          Math.max(3, clamp(to.getY(), HEIGHT) - top));
    }
  }

  private void paint(Rectangle2D all) {
    stale = false;
    double zoom =
        Math.min((WIDTH - 2 * PADDING) / all.getWidth(), (HEIGHT - 2 * PADDING) / all.getHeight());
    scale = View.centring(all, WIDTH, HEIGHT, Math.min(0.2, zoom));
    GraphicsContext graphics = picture.getGraphicsContext2D();
    graphics.clearRect(0, 0, WIDTH, HEIGHT);
    graphics.setFill(palette.get(Role.FRAME));
    state.diagram.get().framesIn(all).forEach(frame -> fill(graphics, frame.bounds()));
    for (NodeBox box : state.diagram.get().boxesIn(all)) {
      graphics.setFill(
          palette.get(
              state.selection().contains(box.id())
                  ? Role.SELECTION
                  : Role.ofCategory(box.face().category())));
      fill(graphics, box.bounds());
    }
  }

  private void fill(GraphicsContext graphics, Rectangle2D area) {
    Point2D corner = scale.toPixel(new Point2D(area.getMinX(), area.getMinY()));
    graphics.fillRect(
        corner.getX(),
        corner.getY(),
        Math.max(1, area.getWidth() * scale.zoom()),
        Math.max(1, area.getHeight() * scale.zoom()));
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(value, most));
  }
}
