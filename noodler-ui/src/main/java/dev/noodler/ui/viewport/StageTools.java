package dev.noodler.ui.viewport;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** What the bar of every viewport has: the settings, screenshots and the camera's reset. */
final class StageTools {
  private final ObservableValue<Staging> staging;
  private final Command save;
  private final Command copy;

  StageTools(ObservableValue<Staging> staging, Viewport.Pickers pickers, Screenshots screenshots) {
    this.staging = staging;
    save =
        Command.of(
                "Save Screenshot…",
                () -> pickers.screenshot(staging.getValue().folder()).ifPresent(screenshots::save))
            .withKeys("F12");
    copy = Command.of("Copy Screenshot", screenshots::copy).withKeys("Shift+F12");
  }

  void addTo(Commands commands) {
    commands.add(MenuName.PREVIEW, save, copy);
  }

  Region bar(Region panel, List<MenuButton> menus, Button... toggles) {
    menus.forEach(menu -> menu.getStyleClass().add(Styles.FLAT));
    ToggleButton settings =
        Buttons.dressed(
            new ToggleButton(),
            "stage-settings",
            new FontIcon(MaterialDesignT.TUNE),
            "Floor, sun, exposure, fog and wind");
    panel.visibleProperty().bind(settings.selectedProperty());
    MenuButton camera =
        Buttons.dressed(
            new MenuButton(),
            "screenshot",
            new FontIcon(MaterialDesignC.CAMERA_OUTLINE),
            "Screenshot");
    for (Command command : List.of(save, copy)) {
      // The menu bar has the keys already.
      camera.getItems().add(command.withKeys().menuItem());
    }
    HBox bar = new HBox(settings);
    bar.getChildren().addAll(menus);
    bar.getChildren().add(new Spacer());
    bar.getChildren().addAll(toggles);
    bar.getChildren()
        .addAll(
            camera,
            Buttons.button(
                "reset-camera",
                new FontIcon(MaterialDesignR.RESTORE),
                "Reset the camera",
                () -> staging.getValue().orbit.set(OrbitCamera.DEFAULT)));
    bar.getStyleClass().add("bar");
    return bar;
  }
}
