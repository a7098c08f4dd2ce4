package dev.noodler.ui.canvas;

import dev.noodler.ui.diagram.Areas;
import dev.noodler.ui.diagram.View;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/**
 * The painted graph, kept in squares that are fixed to it. A pan moves them and paints only those
 * that come into sight, so its cost depends on the size of the pane and not of the graph.
 */
final class Tiles {
  private record Place(long column, long row) {}

  /** The tiles in sight, with both ends included. */
  private record Block(long left, long top, long right, long bottom) {
    boolean contains(Place place) {
      return place.column >= left
          && place.column <= right
          && place.row >= top
          && place.row <= bottom;
    }
  }

  private final Palette palette;
  private final Function<Rectangle2D, Scenery> sceneryIn;
  private final Group layer = new Group();
  private final Rectangle clip = new Rectangle();
  private final Map<Place, Tile> shown = new HashMap<>();
  private final Deque<Tile> spare = new ArrayDeque<>();
  private double zoom;
  private int theme;
  private boolean stale;

  Tiles(Palette palette, Function<Rectangle2D, Scenery> sceneryIn) {
    this.palette = palette;
    this.sceneryIn = sceneryIn;
    layer.setManaged(false);
    layer.setMouseTransparent(true);
    layer.setAutoSizeChildren(false);
    layer.setClip(clip);
  }

  Node layer() {
    return layer;
  }

  /** Says that something may look different. Each tile finds out what, when it is next shown. */
  void doubt() {
    stale = true;
  }

  /**
   * Fills a pane.
   *
   * @return whether other things may be in sight than before
   */
  boolean show(View view, double width, double height) {
    clip.setWidth(width);
    clip.setHeight(height);
    double scale = outputScale();
    // On whole device pixels, where a tile is copied and not resampled.
    Point2D origin =
        new Point2D(
            Math.rint(view.origin().getX() * scale) / scale,
            Math.rint(view.origin().getY() * scale) / scale);
    Block block =
        new Block(
            index(-origin.getX()),
            index(-origin.getY()),
            index(width - origin.getX()),
            index(height - origin.getY()));
    boolean anew = view.zoom() != zoom || palette.version() != theme;
    zoom = view.zoom();
    theme = palette.version();
    shown
        .entrySet()
        .removeIf(each -> (anew || !block.contains(each.getKey())) && spare.add(each.getValue()));

    boolean changed = stale;
    for (long row = block.top; row <= block.bottom; row++) {
      for (long column = block.left; column <= block.right; column++) {
        Place place = new Place(column, row);
        Tile tile = shown.get(place);
        if (tile == null) {
          tile = take(place, (int) Math.ceil(scale));
          changed = true;
        } else if (stale) {
          tile.update(sceneryIn);
        }
        tile.canvas().setTranslateX(origin.getX() + column * Tile.STRIDE);
        tile.canvas().setTranslateY(origin.getY() + row * Tile.STRIDE);
      }
    }
    spare.forEach(tile -> tile.canvas().setVisible(false));
    stale = false;
    return changed;
  }

  /** The canvas area that the tiles cover, which is somewhat more than is in sight. */
  Rectangle2D covered() {
    return shown.values().stream().map(Tile::area).reduce(Areas::union).orElse(Rectangle2D.EMPTY);
  }

  private Tile take(Place place, int density) {
    Tile tile = spare.poll();
    if (tile == null) {
      tile = new Tile(palette);
      layer.getChildren().add(tile.canvas());
    }
    Point2D corner =
        new Point2D((double) place.column * Tile.STRIDE, (double) place.row * Tile.STRIDE);
    tile.moveTo(new View(corner.multiply(-1), zoom), density, sceneryIn);
    tile.canvas().setVisible(true);
    shown.put(place, tile);
    return tile;
  }

  private double outputScale() {
    Window window = layer.getScene() == null ? null : layer.getScene().getWindow();
    return window == null ? 1 : window.getRenderScaleX();
  }

  private static long index(double pixel) {
    return (long) Math.floor(pixel / Tile.STRIDE);
  }
}
