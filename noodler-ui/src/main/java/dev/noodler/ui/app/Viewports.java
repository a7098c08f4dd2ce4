package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.viewport.Buttons;
import dev.noodler.ui.viewport.EffectViewport;
import dev.noodler.ui.viewport.Playback;
import dev.noodler.ui.viewport.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Chooses what the window's picture shows: the graph in front, or an effect that is or uses it. */
final class Viewports extends BorderPane {
  /** The flag that says whether a material's tab shows an effect that uses it. */
  static final String WATCH = "watchEffect";

  private final Desk desk;
  private final Viewport material;
  private final Function<EffectViewport.Show, EffectViewport> furnish;
  private final BooleanProperty watching;
  private final Commands materialCommands = new Commands();
  private final ObjectProperty<Commands> commands = new SimpleObjectProperty<>(materialCommands);
  private final BorderPane settings = new BorderPane();
  private final ToggleButton alone = new ToggleButton("Material");
  private final ToggleButton inEffect = new ToggleButton("", new FontIcon(FileKind.EFFECT.icon()));
  private final ObjectProperty<Playback> playback = new SimpleObjectProperty<>();
  private final HBox choice = new HBox(alone, inEffect, playButton());

  /** Null until an effect is first shown, since it has a renderer of its own. */
  private @Nullable EffectViewport effects;

  Viewports(Desk desk, Supplier<Result<Renderer>> openGl, Choosers choosers) {
    this.desk = desk;
    ObservableValue<Workbench> bench = desk.graph().map(GraphTab::bench);
    material =
        new Viewport(bench.map(Workbench::build), bench.map(Workbench::staging), openGl, choosers);
    material.offer(materialCommands, desk::notify);
    furnish = first -> new EffectViewport(first, openGl, choosers, desk::notify);
    material.giveWayTo(() -> effects != null && !effects.isAtRest());
    watching = desk.flag(WATCH, true);
    choice.getStyleClass().addAll("bar", "subject-choice");
    inEffect.setId("watch-effect");
    alone.setId("watch-material");
    for (ToggleButton button : List.of(alone, inEffect)) {
      button.setFocusTraversable(false);
      button.setMnemonicParsing(false);
      button.setOnAction(
          event -> {
            watching.set(button.equals(inEffect));
            choose();
          });
    }
    settings.setPickOnBounds(false);
    desk.tabs()
        .front()
        .flatMap(tab -> tab.content().map(any -> tab.file()))
        .subscribe(now -> choose());
    desk.tabs().front().subscribe((before, now) -> choose());
    desk.tabs().all().subscribe(this::choose);
    // A pin can be seen only on the material by itself.
    bench.flatMap(each -> each.build().probe().pin()).subscribe((before, now) -> choose());
  }

  Viewport material() {
    return material;
  }

  /** Those of the viewport that is shown. */
  ObservableValue<Commands> commands() {
    return commands;
  }

  /** The settings of the viewport that is shown, which the window lays over its middle. */
  Region settings() {
    return settings;
  }

  void redraw() {
    material.redraw();
    if (effects != null) {
      effects.redraw();
    }
  }

  CompletableFuture<Void> close() {
    return effects == null
        ? material.close()
        : CompletableFuture.allOf(material.close(), effects.close());
  }

  /** A material's tab has no timeline. */
  private Button playButton() {
    FontIcon face = new FontIcon();
    playback
        .flatMap(Playback::playing)
        .orElse(false)
        .subscribe(on -> face.setIconCode(on ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
    Button button =
        Buttons.button(
            "watch-play", face, "Play or pause the effect", () -> playback.get().toggle());
    button.visibleProperty().bind(inEffect.selectedProperty());
    return button;
  }

  private void choose() {
    Tab subject = desk.subject();
    Optional<EffectTab> effect =
        desk.tabs().latestFirst().stream()
            .filter(EffectTab.class::isInstance)
            .map(EffectTab.class::cast)
            .filter(tab -> tab.equals(subject) || tab.uses(subject.file()))
            .findFirst();
    boolean isEffect = subject instanceof EffectTab;
    boolean probed =
        subject instanceof GraphTab graph
            && graph.bench().build().probe().pin().getValue().isPresent();
    boolean plays = effect.isPresent() && (isEffect || (watching.get() && !probed));
    setTop(effect.isPresent() && !isEffect ? choice : null);
    alone.setSelected(!plays);
    inEffect.setSelected(plays);
    inEffect.setText(effect.map(tab -> "In " + tab.title().getValue()).orElse(""));
    if (plays) {
      play(effect.orElseThrow().bench());
    } else {
      hold(material, material.settings(), materialCommands);
    }
  }

  private void play(EffectBench bench) {
    EffectViewport.Show show = new EffectViewport.Show(bench.effect(), bench.playback());
    EffectViewport viewport = effects == null ? furnish.apply(show) : effects;
    effects = viewport;
    playback.set(bench.playback());
    viewport.show(show);
    hold(viewport, viewport.settings(), viewport.commands());
  }

  private void hold(Region viewport, Region panel, Commands offered) {
    setCenter(viewport);
    settings.setRight(panel);
    commands.set(offered);
  }
}
