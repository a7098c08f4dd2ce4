package dev.noodler.ui.canvas;

import dev.noodler.ui.field.Numbers;
import dev.noodler.ui.field.TextEntry;
import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;

/** The field in which a number is typed over its place on a node. */
final class NumberEntry {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");
  private static final double WIDTH = 84;
  private static final double HEIGHT = 24;

  private final TextField field = new TextField();
  private final TextEntry<TextField> entry = new TextEntry<>(field, this::enter);
  private final Node canvas;
  private DoubleConsumer onNumber = number -> {};

  /** The keyboard goes back to {@code canvas} afterwards. */
  NumberEntry(Node canvas) {
    this.canvas = canvas;
    field.getStyleClass().add("number-entry");
    field.setManaged(false);
    field.setVisible(false);
    field.addEventHandler(TextEntry.DONE, event -> close());
    field
        .sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .subscribe(owner -> field.setVisible(field.equals(owner)));
    field
        .textProperty()
        .subscribe(text -> field.pseudoClassStateChanged(REFUSED, Numbers.parse(text).isEmpty()));
  }

  Node node() {
    return field;
  }

  void open(Point2D middle, double number, DoubleConsumer listener) {
    onNumber = listener;
    entry.show(Numbers.format(number));
    field.resizeRelocate(
        Math.max(0, Math.rint(middle.getX() - WIDTH / 2)),
        Math.max(0, Math.rint(middle.getY() - HEIGHT / 2)),
        WIDTH,
        HEIGHT);
    field.setVisible(true);
    field.requestFocus();
    field.selectAll();
  }

  /** Hands over what was typed, if the field is open. */
  void close() {
    if (field.isVisible()) {
      canvas.requestFocus();
    }
  }

  private void enter(String text) {
    Numbers.parse(text).ifPresent(onNumber);
  }
}
