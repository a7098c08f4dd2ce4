package dev.noodler.ui.canvas;

import dev.noodler.graph.model.Range;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.Numbers;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;

/** Drags a number on its node sideways, as one undo step. It stays in a range that it starts in. */
final class ScrubGesture implements Gesture {
  /** The pixels that change a number by its range, by its own size, or a small one by 1. */
  private static final double DRAG_PIXELS = 200;

  private static final double FINE = 0.1;
  private static final double LEAST_WHOLE_SPAN = 20;

  private final CellValue target;
  private final Changes<Double> changes;
  private final BooleanSupplier fine;
  private final Runnable onClick;
  private final Range limits;
  private final double span;
  private double number;
  private double lastX;

  /** Starts at a pixel; the drag is slower while {@code fine} is so. */
  ScrubGesture(
      CellValue target,
      Readout.Numbers numbers,
      Point2D pixel,
      BooleanSupplier fine,
      Runnable onClick) {
    this.target = target;
    this.fine = fine;
    this.onClick = onClick;
    changes = target.changesIn(numbers);
    number = numbers.value().get(target.cell().component());
    lastX = pixel.getX();
    Range range = numbers.range();
    if (range != null && range.min() < range.max() && isWithin(range, number)) {
      limits = range;
      span = range.max() - range.min();
    } else {
      limits = new Range(-Float.MAX_VALUE, Float.MAX_VALUE);
      span = Math.max(numbers.scalar().isInteger() ? LEAST_WHOLE_SPAN : 1, Math.abs(number));
    }
  }

  @Override
  public void drag(Point2D pixel) {
    if (pixel.getX() != lastX) {
      double pace = span * (fine.getAsBoolean() ? FINE : 1);
      number = limited(number + (pixel.getX() - lastX) / DRAG_PIXELS * pace);
      lastX = pixel.getX();
      changes.adjust().accept(limited(Numbers.tidy(number, pace)));
    }
  }

  @Override
  public void drop(Point2D pixel) {
    changes.settle().run();
  }

  @Override
  public void click(Point2D pixel) {
    onClick.run();
  }

  @Override
  public void cancel() {
    target.document().cancelAdjustment();
  }

  private double limited(double value) {
    return Math.max(limits.min(), Math.min(limits.max(), value));
  }

  /** As 32-bit floats, or a number at the very end of its range could seem to be past it. */
  private static boolean isWithin(Range range, double value) {
    return (float) value >= (float) range.min() && (float) value <= (float) range.max();
  }
}
