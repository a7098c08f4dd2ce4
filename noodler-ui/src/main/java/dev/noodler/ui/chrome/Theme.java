package dev.noodler.ui.chrome;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.noodler.ui.settings.Settings;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;

/** Dark or light. The scene's root has the style class {@code dark} or {@code light}. */
public final class Theme {
  private Theme() {}

  /** The remembered choice. */
  public static BooleanProperty light(Settings settings) {
    return settings.flag("lightTheme", false);
  }

  public static void follow(Scene scene, Settings settings) {
    light(settings)
        .subscribe(
            light -> {
              String base = (light ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet();
              if (!base.equals(Application.getUserAgentStylesheet())) {
                Application.setUserAgentStylesheet(base);
              }
              scene.getRoot().getStyleClass().removeAll("dark", "light");
              scene.getRoot().getStyleClass().add(light ? "light" : "dark");
            });
  }
}
