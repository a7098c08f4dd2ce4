package dev.noodler.ui.field;

import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Makes a text control hand over its text on Enter or on leaving, and go back on Escape. */
public final class TextEntry<C extends TextInputControl> {
  /** Rises from a control that is done with the keyboard. */
  public static final EventType<Event> DONE = new EventType<>(Event.ANY, "TEXT_ENTRY_DONE");

  private final C control;
  private final Consumer<String> onEntry;
  private String shown = "";

  /** The text goes back to what was last shown, unless {@code onEntry} has it show another. */
  public TextEntry(C control, Consumer<String> onEntry) {
    this.control = control;
    this.onEntry = onEntry;
    SteadyCaret.give(control);
    control.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    // The scene's focus owner, since a switch to another window must not hand over half a text.
    control
        .sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .subscribe(
            (before, now) -> {
              if (control.equals(before)) {
                enter();
              }
            });
  }

  public C control() {
    return control;
  }

  public void show(String text) {
    if (!text.equals(shown)) {
      shown = text;
      control.setText(text);
    }
  }

  private void key(KeyEvent event) {
    KeyCode key = event.getCode();
    if (key == KeyCode.ENTER || key == KeyCode.ESCAPE) {
      event.consume();
      if (key == KeyCode.ESCAPE) {
        control.setText(shown);
      }
      control.fireEvent(new Event(DONE));
      enter();
    } else if (event.isShortcutDown()
        && (key == KeyCode.Z || key == KeyCode.Y)
        && control.getText().equals(shown)) {
      // With no typing to take back, undo and redo are the window's.
      event.consume();
      control.getParent().fireEvent(event.copyFor(control.getParent(), control.getParent()));
    }
  }

  private void enter() {
    String text = control.getText();
    if (!text.equals(shown)) {
      control.setText(shown);
      onEntry.accept(text);
    }
  }
}
