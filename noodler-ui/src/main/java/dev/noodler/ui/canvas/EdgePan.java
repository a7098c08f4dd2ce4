package dev.noodler.ui.canvas;

import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;

/** Slides the view while something is dragged past its edge, faster the further out it is. */
final class EdgePan extends AnimationTimer {
  /** Pixels a second, for each pixel that the pointer is outside. */
  private static final double RATE = 12;

  private static final double MOST_OUTSIDE = 80;

  /** A late frame moves no further than one of this many seconds. */
  private static final double LONGEST_FRAME = 0.1;

  private final Canvas canvas;
  private final CanvasState state;
  private Runnable onSlide = () -> {};
  private Point2D outside = Point2D.ZERO;

  /** The last frame's time in nanoseconds; 0 while it is at rest. */
  private long last;

  EdgePan(Canvas canvas, CanvasState state) {
    this.canvas = canvas;
    this.state = state;
  }

  /** Starts or stops by where the pointer is. The gesture is dragged again after each slide. */
  void follow(Point2D pixel, Gesture gesture) {
    outside =
        new Point2D(
            beyond(pixel.getX(), canvas.getWidth()), beyond(pixel.getY(), canvas.getHeight()));
    onSlide = () -> gesture.drag(pixel);
    if (gesture.pansAtEdge() && outside.magnitude() > 0) {
      start();
    } else {
      stop();
    }
  }

  @Override
  public void stop() {
    super.stop();
    last = 0;
  }

  @Override
  public void handle(long now) {
    if (canvas.getScene() == null || !canvas.isPressed()) {
      stop();
      return;
    }
    double seconds = last == 0 ? 0 : Math.min(LONGEST_FRAME, (now - last) / 1e9);
    last = now;
    Point2D slide = outside.multiply(-RATE * seconds);
    state.view.set(
        state.view.get().panned(new Point2D(Math.rint(slide.getX()), Math.rint(slide.getY()))));
    onSlide.run();
  }

  private static double beyond(double value, double size) {
    return value < 0
        ? Math.max(value, -MOST_OUTSIDE)
        : Math.min(Math.max(0, value - size), MOST_OUTSIDE);
  }
}
