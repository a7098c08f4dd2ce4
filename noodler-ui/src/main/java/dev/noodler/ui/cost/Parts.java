package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.budget.Metric;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.form.Form;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The small controls that the cost's panes share. None takes the keys from the canvas. */
final class Parts {
  /** The one that decides a frame's time comes first. */
  static final List<Stage> STAGES = List.of(Stage.FRAGMENT, Stage.VERTEX);

  static final PseudoClass OVER = PseudoClass.getPseudoClass("over");
  static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

  private static final PseudoClass BETTER = PseudoClass.getPseudoClass("better");

  private Parts() {}

  /** A label that takes no room while it has no text. */
  static Label optional(String styleClass) {
    Label label = Form.label(styleClass, "");
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }

  /** Shows a reading's change, coloured by whether that is for the better. */
  static void showChange(Label label, Reading reading, Metric metric, String suffix) {
    label.setText(reading.changeText().isEmpty() ? "" : reading.changeText() + suffix);
    label.pseudoClassStateChanged(
        BETTER, (reading.change().orElse(0.0) < 0) != (metric == Metric.OCCUPANCY));
  }

  /** One of a row of buttons that choose a value. */
  static <T> ToggleButton choice(String text, ObjectProperty<T> chosen, T value) {
    ToggleButton button = toggle(text);
    chosen.subscribe(now -> button.setSelected(now.equals(value)));
    button.setOnAction(
        event -> {
          button.setSelected(true);
          chosen.set(value);
        });
    return button;
  }

  static HBox stages(ObjectProperty<Stage> chosen) {
    HBox row = new HBox();
    row.getStyleClass().add("stages");
    STAGES.forEach(stage -> row.getChildren().add(choice(Labels.title(stage), chosen, stage)));
    return row;
  }

  static ToggleButton toggle(String text) {
    ToggleButton button = new ToggleButton(text);
    button.setFocusTraversable(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  static Button button(String styleClass, String text, Runnable action) {
    Button button = new Button(text);
    button.getStyleClass().add(styleClass);
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Scrolls up and down only. */
  static ScrollPane scrolled(Region content) {
    ScrollPane scroll = new ScrollPane(content);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return scroll;
  }
}
