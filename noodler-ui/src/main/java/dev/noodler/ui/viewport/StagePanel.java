package dev.noodler.ui.viewport;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.Preview;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.ValueField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * All the settings of the preview. It floats beside the picture, so that each can be seen to work.
 */
final class StagePanel extends BorderPane {
  /** In metres, how far off the player may be put. */
  private static final double FARTHEST = 1000;

  private final ObservableValue<Staging> staging;
  private final ObservableValue<Preview> preview;
  private final List<Consumer<Preview>> displays = new ArrayList<>();
  private final VBox rows = new VBox();

  /** An effect has no mesh of its own, and its ground is the scene's. */
  StagePanel(SourceMenus menus, boolean ofEffect, Runnable store) {
    staging = menus.staging();
    preview = staging.flatMap(each -> each.preview);
    getStyleClass().add("stage-panel");
    rows.getStyleClass().add("form");
    if (ofEffect) {
      row("Scene", "", menus.scenes());
    } else {
      addSetting(menus);
    }
    field(
        "Player",
        "Ctrl-drag the picture to move the player over the ground.",
        Type.FLOAT3,
        null,
        Preview::player,
        (now, point) ->
            now.withPlayer(
                Value.generate(
                    Type.FLOAT3, i -> Math.max(-FARTHEST, Math.min(FARTHEST, point.get(i))))));
    section("Sun", Dial.SUN);
    section("Picture", Dial.PICTURE);
    row("LUT", "Takes the place of the tone curve.", menus.luts());
    section("Fog", Dial.FOG);
    section("Wind", Dial.WIND);
    preview.subscribe(now -> displays.forEach(display -> display.accept(now)));

    ScrollPane scroller = new ScrollPane(rows);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setCenter(scroller);
    HBox buttons =
        new HBox(
            button(
                "Revert",
                "Go back to the view that the file has.",
                () -> staging.getValue().revert()),
            button(
                ofEffect ? "Store in Effect" : "Store in Material",
                "It then opens and renders with this view. Pause to store the time too.",
                store));
    buttons.getStyleClass().add("answers");
    setBottom(buttons);
    setMaxHeight(USE_PREF_SIZE);
    setMinHeight(0);
  }

  private void addSetting(SourceMenus menus) {
    row("Mesh", "", menus.meshes());
    row("Scene", "", menus.scenes());
    row(
        "Floor",
        "Auto gives a floor to a material that reads what is behind it.",
        menus.menu(
            List.of(Preview.Floor.values()),
            Labels::title,
            Preview::withFloor,
            now -> Labels.title(now.floor())));
    field(
        "Wall",
        "Whether the floor has a wall behind it.",
        Type.BOOL,
        null,
        now -> Value.of(Type.BOOL, now.backdrop() ? 1 : 0),
        (now, on) -> now.withBackdrop(on.isAll(1)));
  }

  private void section(String title, List<Dial> dials) {
    Label heading = new Label(title);
    heading.getStyleClass().add("section");
    rows.getChildren().add(heading);
    for (Dial dial : dials) {
      field(
          dial.name(),
          dial.help(),
          Type.FLOAT,
          dial.slider(),
          now ->
              Value.floats(
                  Math.rint(dial.get().applyAsDouble(now) * shownSteps(dial)) / shownSteps(dial)),
          (now, value) -> dial.turnedTo(now, value.get(0)));
    }
  }

  /** Degrees come from radians with more digits than a field has room for. */
  private static double shownSteps(Dial dial) {
    return dial.slider().max() > 10 ? 10 : 1000;
  }

  private void field(
      String name,
      String help,
      Type.Numeric type,
      @Nullable Range range,
      Function<Preview, Value> get,
      BiFunction<Preview, Value, Preview> set) {
    ValueField field =
        new ValueField(
            type,
            false,
            new Changes<>(
                value -> staging.getValue().change(now -> set.apply(now, value)), () -> {}));
    displays.add(now -> field.show(get.apply(now), range));
    row(name, help, field);
  }

  private void row(String name, String help, Region editor) {
    Label label = new Label(name);
    label.getStyleClass().add("name");
    label.setTooltip(help.isEmpty() ? null : new Tooltip(help));
    editor.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(editor, Priority.ALWAYS);
    HBox row = new HBox(label, editor);
    row.getStyleClass().add("row");
    row.setId("dial-" + name);
    rows.getChildren().add(row);
  }

  private static Button button(String text, String help, Runnable action) {
    Button button = new Button(text);
    button.setTooltip(new Tooltip(help));
    button.setFocusTraversable(false);
    button.setOnAction(event -> action.run());
    return button;
  }
}
