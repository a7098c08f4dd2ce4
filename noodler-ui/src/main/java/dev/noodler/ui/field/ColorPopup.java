package dev.noodler.ui.field;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;

/** The colour chooser in a pop-up, over the linear numbers that the file holds. */
public final class ColorPopup {
  private static final Set<KeyCode> CLOSING_KEYS = Set.of(KeyCode.ENTER, KeyCode.ESCAPE);

  /** Undo, redo and save. They close it too, or it might show a colour that is gone. */
  private static final Set<KeyCode> WINDOW_KEYS = Set.of(KeyCode.Z, KeyCode.Y, KeyCode.S);

  private final Popup popup = new Popup();
  private final ColorChooser chooser;
  private final ValueField numbers;

  private ColorPopup(Value color, Changes<Value> changes) {
    Changes<Value> shown = new Changes<>(changes.adjust().andThen(this::show), changes.settle());
    chooser = new ColorChooser(color.type(), shown);
    numbers = new ValueField((Type.Numeric) color.type(), false, shown);
    show(color);
    Label label = new Label("Linear");
    label.setMinWidth(Region.USE_PREF_SIZE);
    HBox.setHgrow(numbers, Priority.ALWAYS);
    HBox linear = new HBox(label, numbers);
    linear.getStyleClass().add("numbers");
    VBox content = new VBox(chooser, linear);
    content.getStyleClass().addAll("form", "color-popup");
    content.addEventHandler(TextEntry.DONE, event -> content.requestFocus());
    popup.getContent().add(content);
    popup.setAutoHide(true);
    popup.setOnShown(event -> content.requestFocus());
    popup.setOnHiding(
        event -> {
          content.requestFocus();
          changes.settle().run();
        });
    popup.addEventHandler(KeyEvent.ANY, this::keep);
  }

  /** Opens on a {@code float3} or {@code float4}. Enter, Escape or a click outside closes it. */
  public static void open(Node owner, Point2D onScreen, Value color, Changes<Value> changes) {
    Popups.show(new ColorPopup(color, changes).popup, owner, onScreen);
  }

  static void openBeside(Node swatch, Value color, Changes<Value> changes) {
    Popups.showBeside(new ColorPopup(color, changes).popup, swatch);
  }

  /** Keys that nothing here consumes would go on to the window, and be the canvas's shortcuts. */
  private void keep(KeyEvent event) {
    boolean pressed = event.getEventType().equals(KeyEvent.KEY_PRESSED);
    boolean windows = event.isShortcutDown() && WINDOW_KEYS.contains(event.getCode());
    if (pressed && (windows || CLOSING_KEYS.contains(event.getCode()))) {
      popup.hide();
    }
    if (!windows) {
      event.consume();
    }
  }

  private void show(Value color) {
    chooser.show(color);
    numbers.show(color, null);
  }
}
