package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.View;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;

/** One square of the painted graph. It remembers what it shows, and repaints only what differs. */
final class Tile {
  /** Pixels from one tile to the next. */
  static final int STRIDE = 256;

  /** Tiles overlap, or a seam would show wherever a fractional scale softens their edges. */
  private static final int SIDE = STRIDE + 4;

  private static final Rectangle2D WHOLE = new Rectangle2D(0, 0, SIDE, SIDE);

  /** Pixels past an extent that smoothing, or a line that keeps its width from afar, may touch. */
  private static final double BLEED = 3;

  /** A canvas that is not on screen hoards its drawing until all of it is cleared. */
  private static final int MOST_PATCHES = 200;

  private static final double GRID_UNITS = 40;
  private static final double LEAST_GRID_PIXELS = 24;

  private final Canvas canvas = new Canvas(SIDE, SIDE);
  private final GraphicsContext graphics = canvas.getGraphicsContext2D();
  private final Palette palette;
  private View view = View.INITIAL;
  private int density = 1;
  private Scenery scenery = Scenery.EMPTY;
  private int patches;

  Tile(Palette palette) {
    this.palette = palette;
  }

  Canvas canvas() {
    return canvas;
  }

  /** The canvas area that it shows. */
  Rectangle2D area() {
    return areaOf(WHOLE);
  }

  /** Shows another part of the graph, with so many device pixels to each of its own. */
  void moveTo(View newView, int newDensity, Function<Rectangle2D, Scenery> sceneryIn) {
    view = newView;
    density = newDensity;
    scenery = sceneryIn.apply(area());
    paintWhole();
  }

  void update(Function<Rectangle2D, Scenery> sceneryIn) {
    Scenery earlier = scenery;
    scenery = sceneryIn.apply(area());
    scenery.damageSince(earlier).flatMap(this::pixelsOf).ifPresent(this::patch);
  }

  private void paintWhole() {
    patches = 0;
    graphics.clearRect(0, 0, SIDE, SIDE);
    paint(scenery, WHOLE);
  }

  private void patch(Rectangle2D pixels) {
    if (pixels.equals(WHOLE) || ++patches > MOST_PATCHES) {
      paintWhole();
      return;
    }
    graphics.save();
    graphics.beginPath();
    graphics.rect(pixels.getMinX(), pixels.getMinY(), pixels.getWidth(), pixels.getHeight());
    graphics.clip();
    paint(scenery.within(areaOf(pixels)), pixels);
    graphics.restore();
  }

  private void paint(Scenery part, Rectangle2D pixels) {
    paintGrid(pixels);
    double zoom = view.zoom();
    Pen pen = new Pen(graphics, palette, zoom);
    graphics.save();
    graphics.transform(zoom, 0, 0, zoom, view.origin().getX(), view.origin().getY());
    FramePainter frames = new FramePainter(pen);
    part.frames().forEach(frames::paintPlate);
    if (pen.detail() != Detail.SKETCH) {
      WirePainter wires = new WirePainter(pen);
      NodePainter nodes = new NodePainter(pen);
      part.wires().forEach(wires::paint);
      part.frames().forEach(frames::paintWords);
      // A message may hide a neighbour only while its own node is selected.
      Predicate<Look.OfNode> selected = Look.OfNode::selected;
      part.nodes().stream().filter(selected.negate()).forEach(nodes::paintMessage);
      part.nodes().forEach(nodes::paint);
      part.wires().stream().filter(Look.OfWire::selected).forEach(wires::paintGhost);
      part.wires().forEach(wires::paintLabels);
      part.nodes().stream().filter(selected).forEach(nodes::paintMessage);
    }
    graphics.restore();
    if (pen.detail() == Detail.SKETCH && !(part.nodes().isEmpty() && part.wires().isEmpty())) {
      View fine = new View(view.origin().multiply(density), zoom * density);
      graphics.drawImage(Sketch.of(part, palette, fine, SIDE * density), 0, 0, SIDE, SIDE);
    }
  }

  private void paintGrid(Rectangle2D pixels) {
    graphics.setFill(palette.get(Role.BACKGROUND));
    graphics.fillRect(pixels.getMinX(), pixels.getMinY(), pixels.getWidth(), pixels.getHeight());
    double step = GRID_UNITS * view.zoom();
    while (step < LEAST_GRID_PIXELS) {
      step *= 2;
    }
    graphics.setFill(palette.get(Role.GRID));
    for (double x = view.origin().getX() % step; x < SIDE; x += step) {
      graphics.fillRect(Math.floor(x), 0, 1, SIDE);
    }
    for (double y = view.origin().getY() % step; y < SIDE; y += step) {
      graphics.fillRect(0, Math.floor(y), SIDE, 1);
    }
  }

  private Rectangle2D areaOf(Rectangle2D pixels) {
    Rectangle2D wide = Areas.grown(pixels, BLEED);
    return view.area(
        new Point2D(wide.getMinX(), wide.getMinY()), new Point2D(wide.getMaxX(), wide.getMaxY()));
  }

  /** The whole pixels of this tile that an area touches, if any. */
  private Optional<Rectangle2D> pixelsOf(Rectangle2D area) {
    Point2D min = view.toPixel(new Point2D(area.getMinX(), area.getMinY()));
    Point2D max = view.toPixel(new Point2D(area.getMaxX(), area.getMaxY()));
    double left = Math.max(0, Math.floor(min.getX() - BLEED));
    double top = Math.max(0, Math.floor(min.getY() - BLEED));
    double right = Math.min(SIDE, Math.ceil(max.getX() + BLEED));
    double bottom = Math.min(SIDE, Math.ceil(max.getY() + BLEED));
    return left < right && top < bottom
        ? Optional.of(new Rectangle2D(left, top, right - left, bottom - top))
        : Optional.empty();
  }
}
