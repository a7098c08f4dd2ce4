package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.EffectReport;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.effect.LiveEffect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/**
 * Plays an effect, as of the last time that it could be played. It draws only while in a window.
 */
public final class EffectViewport extends BorderPane {
  /** An open effect, and how it is being shown. */
  public record Show(LiveEffect effect, Playback playback) {}

  private final ObjectProperty<Show> show;
  private final FramePump pump;
  private final StagePanel panel;
  private final Screen screen = new Screen();
  private final Commands commands = new Commands();
  private final BooleanProperty overdraw = new SimpleBooleanProperty();
  private final BooleanProperty outlines = new SimpleBooleanProperty();
  private final Status status = new Status(screen);
  private final Label layers = new Label();

  /** It calls {@code openGl} once, and tells {@code notice} what becomes of screenshots. */
  public EffectViewport(
      Show first,
      Supplier<Result<Renderer>> openGl,
      Viewport.Pickers pickers,
      Consumer<String> notice) {
    show = new SimpleObjectProperty<>(first);
    ObservableValue<Staging> staging = show.map(now -> now.playback().staging);
    pump = new FramePump(openGl, this::take, this::paint, () -> {});
    SourceMenus menus = new SourceMenus(staging, pickers);
    panel =
        new StagePanel(
            menus, true, () -> take().map(Take::shot).ifPresent(staging.getValue()::store));
    StageControls controls = new StageControls(screen, staging, () -> take().map(Take::shot));
    screen.getChildren().add(controls.handle());
    StageTools tools =
        new StageTools(staging, pickers, new Screenshots(pump, this::take, screen, notice));
    Command boxes =
        Command.toggle("Outline Boxes and Volumes", outlines)
            .withKeys("Shift+B")
            .withIcon(MaterialDesignC.CUBE_OUTLINE);
    Command heat =
        Command.toggle("Show Overdraw", overdraw)
            .withKeys("Shift+O")
            .withIcon(MaterialDesignL.LAYERS_TRIPLE_OUTLINE);
    commands.add(
        MenuName.PREVIEW,
        Command.of("Play or Pause", () -> playback().toggle()).withKeys("Shift+Space"),
        boxes,
        heat);
    tools.addTo(commands);
    getStyleClass().addAll("viewport", "preview-pane", "effect-viewport");
    setTop(
        tools.bar(
            panel,
            List.of(menus.scenes()),
            Buttons.toggle("outlines", boxes, "Outline projected boxes, emitters and fields"),
            Buttons.toggle("overdraw", heat, "Show how many particles cover each pixel")));
    setCenter(stage());
    setMinSize(0, 0);
    List<ObservableValue<?>> parts =
        List.of(
            show.flatMap(now -> now.effect().staging()),
            show.flatMap(now -> now.playback().moves()),
            show.flatMap(now -> now.playback().span()),
            staging.flatMap(each -> each.preview),
            staging.flatMap(each -> each.orbit),
            screen.layoutBoundsProperty(),
            sceneProperty(),
            overdraw,
            outlines);
    parts.forEach(part -> part.subscribe(value -> changed()));
    show.flatMap(now -> now.effect().broken()).subscribe(now -> describe());
  }

  public void show(Show next) {
    if (!next.equals(show.get())) {
      screen.clear();
      show.set(next);
      changed();
    }
  }

  public Commands commands() {
    return commands;
  }

  /** The settings, which a button here shows and hides. The window lays them beside the picture. */
  public Region settings() {
    return panel;
  }

  /** Draws again, as is needed when an image or mesh may have changed on disk. */
  public void redraw() {
    pump.refresh();
  }

  /** Whether it has no frame under way. */
  public boolean isAtRest() {
    return !pump.isInMotion();
  }

  /** Stops drawing. The future completes when OpenGL has been let go. */
  public CompletableFuture<Void> close() {
    return pump.close();
  }

  private Region stage() {

    layers.getStyleClass().addAll("chip", "layers");
    VBox below = new VBox(status.stale(), layers);
    below.getStyleClass().add("below");
    below.setMouseTransparent(true);
    layers.visibleProperty().bind(layers.textProperty().isNotEmpty());
    layers.managedProperty().bind(layers.visibleProperty());
    StackPane stage = new StackPane(screen, below, status.message());
    stage.getStyleClass().add("stage");
    stage.setMinSize(0, 0);
    return stage;
  }

  private Playback playback() {
    return show.get().playback();
  }

  private void changed() {
    pump.request();
    describe();
  }

  private Optional<Take> take() {
    double time = playback().tick();
    return show.get()
        .effect()
        .staging()
        .getValue()
        .map(
            cast ->
                screen.fit(Shot.of(cast.withOverdraw(overdraw.get()).withOutlines(outlines.get()))))
        .filter(shot -> shot.width() > 0 && shot.height() > 0)
        .map(
            shot ->
                new Take(
                    playback().staging.dress(shot).withTime(time),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()));
  }

  private void paint(Result<Print> result) {
    status.drawn(result);
    result.value().ifPresent(screen::show);
    layers.setText(
        result
            .value()
            .flatMap(Print::report)
            .flatMap(EffectReport::overdraw)
            .map(
                found ->
                    String.format(
                        Locale.ROOT,
                        "Overdraw: %.1f on average, %s at most",
                        found.mean(),
                        Limits.show(found.most())))
            .orElse(""));
    describe();
    if (result.isOk() && playback().playing().getValue()) {
      pump.requestAtPulse();
    }
  }

  private void describe() {
    LiveEffect effect = show.get().effect();
    status.update(effect.staging().getValue().isPresent(), effect.broken().getValue());
  }
}
