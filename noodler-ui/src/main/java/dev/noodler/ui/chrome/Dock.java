package dev.noodler.ui.chrome;

import java.util.Locale;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * A pane at one side of another. Its seam is dragged to resize it, and dragged shut or
 * double-clicked to collapse it. It keeps its share of the room as the window is resized.
 */
public final class Dock extends Region {
  private static final double SEAM = 1;

  /** How far either side of the seam it can be grabbed. */
  private static final double REACH = 3;

  /** What is always left to the main pane, if there is that much. */
  private static final double LEAST_MAIN = 140;

  /**
   * How large a docked pane is.
   *
   * @param share of the dock's length, from 0 to 1
   * @param least in pixels, while it is shown
   */
  public record Size(DoubleProperty share, BooleanProperty shown, double least) {}

  private final Side side;
  private final Region pane;
  private final Region main;
  private final Size size;
  private final Region grip = new Region();
  private final BooleanProperty wanted = new SimpleBooleanProperty(true);

  /** The share during a drag, which is stored only when the drag ends. */
  private OptionalDouble dragged = OptionalDouble.empty();

  public Dock(Side side, Region pane, Region main, Size size) {
    this.side = side;
    this.pane = clipped(pane);
    this.main = clipped(main);
    this.size = size;
    getStyleClass().add("dock");
    grip.getStyleClass().addAll("grip", side.name().toLowerCase(Locale.ROOT));
    grip.setCursor(side.isVertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
    grip.setPickOnBounds(true);
    grip.setOnMouseDragged(this::drag);
    grip.setOnMouseReleased(event -> release());
    grip.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2 && event.isStillSincePress()) {
            size.shown().set(!size.shown().get());
          }
        });
    grip.visibleProperty().bind(wanted);
    this.pane.visibleProperty().bind(size.shown().and(wanted));
    this.pane.visibleProperty().subscribe(shown -> requestLayout());
    size.share().subscribe(share -> requestLayout());
    getChildren().addAll(this.main, this.pane, grip);
  }

  /** False while the pane has nothing to show, whatever the artist has chosen. */
  public BooleanProperty wanted() {
    return wanted;
  }

  @Override
  protected void layoutChildren() {
    double length = length();
    double asked = Math.max(size.least(), dragged.orElse(size.share().get()) * length);
    double taken =
        pane.isVisible() ? snapSizeX(Math.max(0, Math.min(asked, length - LEAST_MAIN))) : 0;
    double seam = pane.isVisible() ? snapSizeX(SEAM) : 0;
    place(pane, 0, taken);
    place(main, taken + seam, length - taken - seam);
    place(grip, Math.max(0, taken - REACH), pane.isVisible() ? SEAM + 2 * REACH : REACH);
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return 0;
  }

  /** Puts a part at a distance from the docked side. */
  private void place(Region part, double from, double extent) {
    double start = isLeading() ? from : length() - from - extent;
    if (side.isVertical()) {
      part.resizeRelocate(start, 0, extent, getHeight());
    } else {
      part.resizeRelocate(0, start, getWidth(), extent);
    }
  }

  private void drag(MouseEvent event) {
    Point2D point = sceneToLocal(event.getSceneX(), event.getSceneY());
    double along = side.isVertical() ? point.getX() : point.getY();
    double extent = isLeading() ? along : length() - along;
    size.shown().set(extent > size.least() / 2);
    dragged = OptionalDouble.of(Math.min(1, extent / length()));
    requestLayout();
  }

  private void release() {
    if (size.shown().get()) {
      dragged.ifPresent(size.share()::set);
    }
    dragged = OptionalDouble.empty();
  }

  private boolean isLeading() {
    return side == Side.LEFT || side == Side.TOP;
  }

  private double length() {
    return side.isVertical() ? getWidth() : getHeight();
  }

  /** Keeps a pane that cannot shrink any further from covering its neighbour. */
  private static Region clipped(Region content) {
    Region holder =
        new Pane(content) {
          @Override
          protected void layoutChildren() {
            content.resizeRelocate(0, 0, getWidth(), getHeight());
          }
        };
    holder.getStyleClass().add("docked");
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(holder.widthProperty());
    clip.heightProperty().bind(holder.heightProperty());
    holder.setClip(clip);
    return holder;
  }
}
