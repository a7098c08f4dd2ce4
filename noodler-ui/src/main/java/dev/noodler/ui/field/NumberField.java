package dev.noodler.ui.field;

import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** One number: click it to type, or drag it sideways, with Shift for a tenth of the speed. */
final class NumberField extends TextField {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");
  private static final double CLICK_SLOP = 3;

  /** The pixels of a drag that change a number by its own size, or a small one by 1. */
  private static final double DRAG_PIXELS = 200;

  private final TextEntry<TextField> entry = new TextEntry<>(this, this::enter);
  private final Changes<Double> changes;
  private final boolean whole;
  private double value;
  private boolean held;
  private boolean dragging;
  private boolean fine;
  private double pressedX;
  private double pressedValue;

  /** A field for any number, or for {@code whole} ones. */
  NumberField(boolean whole, Changes<Double> changes) {
    this.whole = whole;
    this.changes = changes;
    getStyleClass().add("number-field");
    addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
    addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
    textProperty()
        .subscribe(
            text ->
                pseudoClassStateChanged(REFUSED, !text.isEmpty() && Numbers.parse(text).isEmpty()));
  }

  void show(double number) {
    value = number;
    entry.show(Numbers.format(number));
  }

  private void enter(String text) {
    Numbers.parse(text).ifPresent(number -> changes.set(whole ? Math.rint(number) : number));
  }

  private void press(MouseEvent event) {
    held = event.getButton() == MouseButton.PRIMARY && !equals(getScene().getFocusOwner());
    if (held) {
      event.consume();
      dragging = false;
      fine = event.isShiftDown();
      pressedX = event.getScreenX();
      pressedValue = value;
    }
  }

  private void drag(MouseEvent event) {
    if (held) {
      event.consume();
      double pixels = event.getScreenX() - pressedX;
      dragging |= Math.abs(pixels) > CLICK_SLOP;
      double span = Math.max(whole ? 20 : 1, Math.abs(pressedValue)) * (fine ? 0.1 : 1);
      double number = Numbers.tidy(pressedValue + pixels / DRAG_PIXELS * span, span);
      if (dragging && Float.isFinite((float) number)) {
        changes.adjust().accept(whole ? Math.rint(number) : number);
      }
    }
  }

  private void release(MouseEvent event) {
    if (!held) {
      return;
    }
    event.consume();
    held = false;
    if (dragging) {
      changes.settle().run();
    } else {
      requestFocus();
      selectAll();
    }
  }
}
