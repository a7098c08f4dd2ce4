package dev.noodler.ui.timeline;

import atlantafx.base.controls.Spacer;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Key;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.effect.EmitterCommands;
import dev.noodler.ui.effect.LiveEffect;
import dev.noodler.ui.field.TextEntry;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.viewport.Buttons;
import dev.noodler.ui.viewport.Playback;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The transport, the emitters with their bars, and in place of the bars a script. */
public final class Timeline extends BorderPane {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

  private final EffectDocument document;
  private final Playback playback;
  private final Ruler ruler;
  private final Scripts scripts;
  private final ObjectProperty<Optional<Key.Script>> script =
      new SimpleObjectProperty<>(Optional.empty());

  /** The {@code lexer} colours scripts. */
  public Timeline(
      EffectDocument document,
      LiveEffect effect,
      Playback playback,
      EmitterCommands commands,
      Threads lexer) {
    this.document = document;
    this.playback = playback;
    ruler = new Ruler(playback);
    scripts = new Scripts(document, effect, script, lexer);
    getStyleClass().add("timeline");
    setTop(bar(effect));
    setCenter(body(header(commands), new EmitterList(document, effect, playback, ruler, commands)));
  }

  /** Selects an emitter, and shows its script if the place is in one. */
  public void reveal(EmitterPlace place) {
    document.select(Optional.of(place.emitter()));
    Stream.of(Emitter.CREATE, Emitter.UPDATE)
        .filter(key -> key.name().equals(place.key()))
        .forEach(
            key -> {
              script.set(Optional.of(key));
              scripts.editor().reveal(place.line(), place.column());
            });
  }

  public void close() {
    scripts.editor().close();
  }

  private Region bar(LiveEffect effect) {
    FontIcon face = new FontIcon();
    playback
        .playing()
        .subscribe(on -> face.setIconCode(on ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
    Label clock = Form.label("clock", "");
    clock
        .textProperty()
        .bind(
            playback
                .span()
                .flatMap(
                    span ->
                        playback
                            .time()
                            .map(
                                now ->
                                    String.format(
                                        Locale.ROOT, "%.2f / %.2f s", now.doubleValue(), span))));
    HBox bar =
        new HBox(
            Buttons.button(
                "effect-rewind",
                new FontIcon(MaterialDesignS.SKIP_PREVIOUS),
                "Back to the start",
                playback::rewind),
            Buttons.button("effect-play", face, "Play or pause", playback::toggle),
            Buttons.toggle(
                "effect-loop",
                Command.toggle("Loop", playback.looping()).withIcon(MaterialDesignR.REPEAT),
                "Start again at the end"),
            clock,
            new Spacer(),
            page(effect, Optional.empty()),
            page(effect, Optional.of(Emitter.CREATE)),
            page(effect, Optional.of(Emitter.UPDATE)));
    bar.getStyleClass().add("bar");
    return bar;
  }

  /** The button of the bars or of a script, with a mark on a script that has code. */
  private Region page(LiveEffect effect, Optional<Key.Script> key) {
    ToggleButton button =
        new ToggleButton(key.map(each -> Labels.title(each.name())).orElse("Timeline"));
    button.setId("page-" + key.map(Key.Script::name).orElse("timeline"));
    button.setFocusTraversable(false);
    key.ifPresent(each -> button.setTooltip(new Tooltip("The emitter's script. " + each.help())));
    Runnable refresh =
        () -> {
          Optional<Emitter> emitter = scripts.emitter();
          button.setSelected(key.equals(script.get().filter(any -> emitter.isPresent())));
          button.setDisable(key.isPresent() && emitter.isEmpty());
          boolean written =
              key.flatMap(each -> emitter.map(own -> !own.get(each).isBlank())).orElse(false);
          if (written == (button.getGraphic() == null)) {
            button.setGraphic(written ? new FontIcon(MaterialDesignC.CODE_BRACES) : null);
          }
          button.pseudoClassStateChanged(
              FAULTY, key.filter(each -> !scripts.problems(each).isEmpty()).isPresent());
        };
    Stream.of(script, document.revision(), document.selection(), effect.problems())
        .forEach(part -> part.subscribe(now -> refresh.run()));
    button.setOnAction(
        event -> {
          fireEvent(new Event(TextEntry.DONE));
          script.set(key);
          refresh.run();
        });
    return button;
  }

  /** The effect's own row, which has the ruler for its bar. */
  private Region header(EmitterCommands commands) {
    Label title = new Label("Effect", new FontIcon(FileKind.EFFECT.icon()));
    title.setTooltip(new Tooltip("The settings of the whole effect, and its walker"));
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    HBox head =
        new HBox(
            title,
            tool("add-emitter", commands.add()),
            tool("duplicate-emitter", commands.duplicate()),
            tool("remove-emitter", commands.remove()));
    head.getStyleClass().add("head");
    head.setOnMousePressed(
        event -> {
          fireEvent(new Event(TextEntry.DONE));
          document.select(Optional.empty());
        });
    HBox.setHgrow(ruler, Priority.ALWAYS);
    HBox row = new HBox(head, ruler);
    row.getStyleClass().add("effect-row");
    document.selection().subscribe(now -> row.pseudoClassStateChanged(SELECTED, now.isEmpty()));
    return row;
  }

  private static Button tool(String id, Command command) {
    Button button =
        Buttons.button(
            id,
            new FontIcon(command.icon().orElseThrow()),
            command.text().getValue(),
            command::run);
    button.disableProperty().bind(command.enabled().map(on -> !on));
    return button;
  }

  private Region body(Region header, Region list) {
    ScrollPane scroller = new ScrollPane(list);
    scroller.setFitToWidth(true);
    scroller.setFocusTraversable(false);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    VBox.setVgrow(scroller, Priority.ALWAYS);
    VBox rows = new VBox(header, scroller);
    Region needle = new Region();
    needle.getStyleClass().add("needle");
    needle.setMouseTransparent(true);
    needle
        .translateXProperty()
        .bind(
            ruler
                .widthProperty()
                .flatMap(
                    width ->
                        playback
                            .span()
                            .flatMap(
                                span ->
                                    playback
                                        .time()
                                        .map(now -> Math.floor(ruler.x(now.doubleValue()))))));
    Region editor = scripts.editor();
    return new Pane(rows, needle, editor) {
      @Override
      protected void layoutChildren() {
        rows.resizeRelocate(0, 0, getWidth(), getHeight());
        rows.layout();
        double left = ruler.getLayoutX();
        needle.resizeRelocate(left, 0, 1, getHeight());
        editor.resizeRelocate(
            left, header.getHeight(), getWidth() - left, getHeight() - header.getHeight());
      }
    };
  }
}
