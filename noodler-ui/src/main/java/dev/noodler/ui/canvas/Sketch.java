package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Curve;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.View;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;

/** Draws nodes and wires from so far away that they are blocks and hairlines. */
final class Sketch {
  private static final double PIXELS_PER_CHORD = 6;
  private static final int MOST_CHORDS = 24;

  /** Rows must be so many pixels apart for their pins to be told apart. */
  private static final double LEAST_ROW = 2;

  private final Raster raster;
  private final Palette palette;
  private final View view;

  private Sketch(Raster raster, Palette palette, View view) {
    this.raster = raster;
    this.palette = palette;
    this.view = view;
  }

  /** A square picture, clear where there is nothing. */
  static Image of(Scenery scenery, Palette palette, View view, int side) {
    Sketch sketch = new Sketch(new Raster(side), palette, view);
    scenery.wires().forEach(sketch::draw);
    scenery.nodes().forEach(sketch::draw);
    return sketch.raster.image();
  }

  private void draw(Look.OfWire wire) {
    Curve curve = wire.link().curve();
    double length = curve.start().distance(curve.end()) * view.zoom();
    int chords = (int) Math.min(MOST_CHORDS, 1 + length / PIXELS_PER_CHORD);
    Point2D from = view.toPixel(curve.start());
    for (int i = 1; i <= chords; i++) {
      Point2D to = view.toPixel(curve.at((double) i / chords));
      raster.line(from, to, palette.get(wire.role()), wire.selected() || wire.wrong() ? 1 : 0.35);
      from = to;
    }
  }

  private void draw(Look.OfNode node) {
    NodeBox box = node.box();
    Face face = box.face();
    Point2D corner = view.toPixel(new Point2D(box.at().x(), box.at().y()));
    double width = face.width() * view.zoom();
    double height = face.height() * view.zoom();
    Role header = node.header();
    Role fill = node.severity(header);
    if (node.selected() && node.heat() != null) {
      // The selection's colour would pass for a heat, so it only goes round the node.
      raster.block(
          corner.getX() - 2, corner.getY() - 2, width + 4, height + 4, palette.get(Role.TITLE));
    } else if (node.selected()) {
      fill = Role.SELECTION;
    }
    raster.block(corner.getX(), corner.getY(), width, height, palette.get(fill));
    if (Face.ROW * view.zoom() >= LEAST_ROW) {
      double top = Math.min(height, Face.HEADER * view.zoom());
      if (fill == header) {
        raster.block(
            corner.getX(), corner.getY() + top, width, height - top, palette.get(node.body()));
      }
      face.pins().forEach(pin -> draw(box, pin));
    }
  }

  private void draw(NodeBox box, Pin pin) {
    Point2D centre = view.toPixel(box.centreOf(pin));
    double size = 0.7 * Face.ROW * view.zoom();
    raster.block(
        centre.getX() - size / 2,
        centre.getY() - size / 2,
        size,
        size,
        palette.get(Role.ofType(pin.type())));
  }
}
