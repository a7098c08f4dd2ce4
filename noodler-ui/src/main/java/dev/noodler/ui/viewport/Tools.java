package dev.noodler.ui.viewport;

import atlantafx.base.theme.Styles;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The viewport's commands, and the bar of buttons above it. */
final class Tools {
  private final ObservableValue<Staging> staging;
  private final Command nonFinite;
  private final Command compare;
  private final Command save;
  private final Command copy;
  private final Command selected;
  private final Command back;

  Tools(
      ObservableValue<LiveBuild> build,
      ObservableValue<Staging> staging,
      Viewport.Pickers pickers,
      Screenshots screenshots) {
    this.staging = staging;
    ObservableValue<Probe> probe = build.map(LiveBuild::probe);
    nonFinite =
        toggle("Paint NaNs and Infinities", probe, Probe::paintsNonFinite)
            .withIcon(MaterialDesignB.BUG_OUTLINE);
    compare =
        toggle("Compare with Saved", probe, Probe::compares).withIcon(MaterialDesignC.COMPARE);
    save =
        Command.of(
                "Save Screenshot…",
                () -> pickers.screenshot(staging.getValue().folder()).ifPresent(screenshots::save))
            .withKeys("F12");
    copy = Command.of("Copy Screenshot", screenshots::copy).withKeys("Shift+F12");
    selected =
        Command.of(
                "Preview Selected Node", () -> staging.getValue().probeSelection(probe.getValue()))
            .withKeys("V");
    back =
        Command.of("Back to the Material", () -> probe.getValue().clear())
            .withKeys("Shift+V")
            .enabledWhen(probe.flatMap(Probe::pin).map(Optional::isPresent));
  }

  void addTo(Commands commands, Command play) {
    commands.add(MenuName.PREVIEW, selected, back);
    commands.add(MenuName.PREVIEW, play, nonFinite, compare);
    commands.add(MenuName.PREVIEW, save, copy);
  }

  Region bar(SourceMenus menus, Region panel) {
    MenuButton meshes = menus.meshes();
    meshes.setId("mesh");
    MenuButton scenes = menus.scenes();
    List.of(meshes, scenes).forEach(menu -> menu.getStyleClass().add(Styles.FLAT));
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
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox bar =
        new HBox(
            settings,
            meshes,
            scenes,
            gap,
            Buttons.toggle("non-finite", nonFinite, "Paint NaNs and infinities"),
            Buttons.toggle("compare", compare, "Compare with the saved version"),
            camera,
            Buttons.button(
                "reset-camera",
                new FontIcon(MaterialDesignR.RESTORE),
                "Reset the camera",
                () -> staging.getValue().orbit.set(OrbitCamera.DEFAULT)));
    bar.getStyleClass().add("bar");
    return bar;
  }

  private static Command toggle(
      String text, ObservableValue<Probe> probe, Function<Probe, BooleanProperty> flag) {
    return Command.of(
            text, () -> flag.apply(probe.getValue()).set(!flag.apply(probe.getValue()).get()))
        .checkedWhen(probe.flatMap(flag));
  }
}
