package dev.noodler.ui.search;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Asks for a name, and stays to say why if it is refused. */
public final class NameBox extends VBox {
  private final TextField name = new TextField();

  /**
   * Makes the box.
   *
   * @param take uses the name, or says why it cannot
   */
  public NameBox(
      String prompt, String suggestion, Function<String, Optional<String>> take, Runnable onDone) {
    getStyleClass().add("name-box");
    Label heading = new Label(prompt);
    heading.getStyleClass().add("category");
    Label refusal = new Label();
    refusal.getStyleClass().add("refusal");
    name.setText(suggestion);
    name.textProperty().subscribe(text -> getChildren().remove(refusal));
    getChildren().addAll(heading, name);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            take.apply(name.getText().strip())
                .ifPresentOrElse(
                    why -> {
                      refusal.setText(why);
                      getChildren().remove(refusal);
                      getChildren().add(refusal);
                    },
                    onDone);
          } else if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            onDone.run();
          }
        });
  }

  @Override
  public void requestFocus() {
    name.requestFocus();
    name.selectAll();
  }
}
