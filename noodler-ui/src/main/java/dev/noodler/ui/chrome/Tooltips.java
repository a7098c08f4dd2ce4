package dev.noodler.ui.chrome;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Keeps tooltips out of the way of someone who is typing. */
public final class Tooltips {
  private Tooltips() {}

  /** A field's tooltip covers the next field, and would swallow the click that is meant for it. */
  public static void hideOnKeys(Scene scene) {
    scene.addEventFilter(
        KeyEvent.ANY,
        event ->
            List.copyOf(Window.getWindows()).stream()
                .filter(Tooltip.class::isInstance)
                .forEach(Window::hide));
  }
}
