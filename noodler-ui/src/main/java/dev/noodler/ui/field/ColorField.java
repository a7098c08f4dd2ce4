package dev.noodler.ui.field;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A swatch that opens the chooser, beside the colour as text to type over. */
final class ColorField extends HBox {
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

  private final Region paint = new Region();
  private final TextField text = new TextField();
  private final TextEntry<TextField> entry = new TextEntry<>(text, this::enter);
  private final Changes<Value> changes;
  private Value value;

  /** A field for a {@code float3} or a {@code float4}. */
  ColorField(Type type, Changes<Value> changes) {
    this.changes = changes;
    value = Value.of(type, 0);
    paint.getStyleClass().add("paint");
    Button swatch = new Button("", paint);
    swatch.getStyleClass().add("swatch");
    swatch.setFocusTraversable(false);
    swatch.setTooltip(new Tooltip("Choose a colour."));
    swatch.setOnAction(event -> ColorPopup.openBeside(swatch, value, changes));
    text.getStyleClass().add("color-text");
    text.setTooltip(new Tooltip("Linear numbers, which may be above 1, or an sRGB hex code."));
    text.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
    text.textProperty()
        .subscribe(
            now ->
                text.pseudoClassStateChanged(
                    REFUSED, !now.isEmpty() && ColorText.parse(now, value).isEmpty()));
    setHgrow(text, Priority.ALWAYS);
    getStyleClass().add("components");
    getChildren().addAll(swatch, text);
  }

  void show(Value color) {
    value = color;
    paint.setBackground(
        new Background(
            new BackgroundFill(LinearColor.of(color).display(), new CornerRadii(3), null)));
    entry.show(ColorText.format(color));
  }

  /** The first click selects it all, as it does in a number. */
  private void press(MouseEvent event) {
    if (event.isPrimaryButtonDown() && !text.equals(getScene().getFocusOwner())) {
      event.consume();
      text.requestFocus();
      text.selectAll();
    }
  }

  private void enter(String typed) {
    ColorText.parse(typed, value).ifPresent(changes::set);
  }
}
