package dev.noodler.ui.viewport;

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
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The viewport's commands, and the bar of buttons above it. */
final class Tools {
  private final StageTools stage;
  private final Command nonFinite;
  private final Command compare;

  private final Command selected;
  private final Command back;

  Tools(
      ObservableValue<LiveBuild> build,
      ObservableValue<Staging> staging,
      Viewport.Pickers pickers,
      Screenshots screenshots) {

    ObservableValue<Probe> probe = build.map(LiveBuild::probe);
    nonFinite =
        toggle("Paint NaNs and Infinities", probe, Probe::paintsNonFinite)
            .withIcon(MaterialDesignB.BUG_OUTLINE);
    compare =
        toggle("Compare with Saved", probe, Probe::compares).withIcon(MaterialDesignC.COMPARE);
    stage = new StageTools(staging, pickers, screenshots);
    selected =
        Command.of("Preview Selected Node", () -> build.getValue().probeSelection()).withKeys("V");
    back =
        Command.of("Back to the Material", () -> probe.getValue().clear())
            .withKeys("Shift+V")
            .enabledWhen(probe.flatMap(Probe::pin).map(Optional::isPresent));
  }

  void addTo(Commands commands, Command play) {
    commands.add(MenuName.PREVIEW, selected, back);
    commands.add(MenuName.PREVIEW, play, nonFinite, compare);
    stage.addTo(commands);
  }

  Region bar(SourceMenus menus, Region panel) {
    MenuButton meshes = menus.meshes();
    meshes.setId("mesh");
    return stage.bar(
        panel,
        List.of(meshes, menus.scenes()),
        Buttons.toggle("non-finite", nonFinite, "Paint NaNs and infinities"),
        Buttons.toggle("compare", compare, "Compare with the saved version"));
  }

  private static Command toggle(
      String text, ObservableValue<Probe> probe, Function<Probe, BooleanProperty> flag) {
    return Command.of(
            text, () -> flag.apply(probe.getValue()).set(!flag.apply(probe.getValue()).get()))
        .checkedWhen(probe.flatMap(flag));
  }
}
