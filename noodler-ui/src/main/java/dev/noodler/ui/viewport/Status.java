package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.util.stream.Collectors;
import javafx.scene.control.Label;

/** Says why a viewport has no picture, or that its picture is out of date. */
final class Status {
  private final Screen screen;
  private final Label stale = new Label("Last good picture");
  private final Label message = new Label();

  /** Why the renderer last gave no picture; empty if it gave one. */
  private String failure = "";

  Status(Screen screen) {
    this.screen = screen;
    stale.getStyleClass().add("stale");
    stale.managedProperty().bind(stale.visibleProperty());
    message.getStyleClass().add("message");
  }

  static String reasons(Result<?> failure) {
    return failure.diagnostics().stream()
        .map(Diagnostic::toString)
        .collect(Collectors.joining("\n"));
  }

  /** Belongs at the foot of the picture. */
  Label stale() {
    return stale;
  }

  /** Belongs over the middle of the picture. */
  Label message() {
    return message;
  }

  /** Takes note of the renderer's answer. */
  void drawn(Result<Print> print) {
    failure = print.isOk() ? "" : reasons(print);
  }

  /**
   * Brings the words up to date.
   *
   * @param drawable whether anything has compiled; if not, the picture is another file's, and goes
   * @param broken whether errors keep what is drawn from following the file
   */
  void update(boolean drawable, boolean broken) {
    if (!drawable) {
      screen.clear();
    }
    String waiting =
        broken && !drawable
            ? "There will be a picture once the problems are mended."
            : screen.hasPicture() ? "" : "Compiling…";
    message.setText(failure.isEmpty() ? waiting : failure);
    message.setVisible(!message.getText().isEmpty());
    stale.setVisible(broken && screen.hasPicture());
  }
}
