package dev.noodler.ui.browser;

import dev.noodler.ui.field.SteadyCaret;
import dev.noodler.ui.field.TextEntry;
import javafx.event.Event;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The strip at the top of a list: its name, and a field that filters it. */
final class PaneHeader extends HBox {
  private final TextField filter = new TextField();

  /** Enter runs {@code onEnter}, and Escape empties the field and leaves it. */
  PaneHeader(String name, Runnable onEnter) {
    SteadyCaret.give(filter);
    getStyleClass().addAll("bar", "pane-header");
    Label title = new Label(name);
    title.setMinWidth(USE_PREF_SIZE);
    filter.setPromptText("Filter");
    filter.setAccessibleText("Filter " + name);
    filter.setOnAction(event -> onEnter.run());
    filter.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            filter.clear();
            fireEvent(new Event(TextEntry.DONE));
            event.consume();
          }
        });
    FontIcon glass = new FontIcon(MaterialDesignM.MAGNIFY);
    glass.setMouseTransparent(true);
    StackPane field = new StackPane(filter, glass);
    field.getStyleClass().add("filter");
    HBox.setHgrow(field, Priority.ALWAYS);
    getChildren().addAll(title, field);
  }

  TextField filter() {
    return filter;
  }

  /** A line that folds what is below it. */
  static Region heading(String title, Ikon icon, int count, boolean folded) {
    Label name = new Label(title, new FontIcon(icon));
    name.setMnemonicParsing(false);
    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    Label number = new Label(Integer.toString(count));
    number.getStyleClass().add("count");
    number.setMinWidth(USE_PREF_SIZE);
    HBox line =
        new HBox(
            new FontIcon(folded ? MaterialDesignC.CHEVRON_RIGHT : MaterialDesignC.CHEVRON_DOWN),
            name,
            number);
    line.getStyleClass().add("fold-line");
    return line;
  }
}
