package dev.noodler.ui.timeline;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.effect.Census;
import dev.noodler.ui.effect.EmitterCommands;
import dev.noodler.ui.effect.LiveEffect;
import dev.noodler.ui.field.TextEntry;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.Reorder;
import dev.noodler.ui.viewport.Buttons;
import dev.noodler.ui.viewport.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;

/** A row for each emitter, in the order of drawing: its switches, name and count, and its bar. */
final class EmitterList extends VBox {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  private static final PseudoClass UNSEEN = PseudoClass.getPseudoClass("unseen");
  private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

  /** As many as the style sheet has. */
  private static final int HUES = 6;

  private final EffectDocument document;
  private final LiveEffect effect;
  private final Playback playback;
  private final Ruler ruler;
  private final EmitterCommands commands;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<Runnable> counters = new ArrayList<>();
  private final ContextMenu menu = new ContextMenu();
  private List<String> names = List.of();

  EmitterList(
      EffectDocument document,
      LiveEffect effect,
      Playback playback,
      Ruler ruler,
      EmitterCommands commands) {
    this.document = document;
    this.effect = effect;
    this.playback = playback;
    this.ruler = ruler;
    this.commands = commands;
    getStyleClass().addAll("form", "emitter-list");
    Stream.of(
            document.revision(),
            document.selection(),
            document.hidden(),
            document.solo(),
            effect.problems(),
            effect.census(),
            ruler.widthProperty())
        .forEach(part -> part.subscribe(now -> refresh()));
    playback.time().subscribe(now -> counters.forEach(Runnable::run));
  }

  private void refresh() {
    List<String> now = document.value().emitters().stream().map(Emitter::name).toList();
    if (!now.equals(names) || getChildren().isEmpty()) {
      names = now;
      refreshers.clear();
      counters.clear();
      getChildren().clear();
      Reorder order =
          new Reorder(
              (name, group, index) ->
                  document.edit("Move Emitter", EffectEdits.move(document.value(), name, index)));
      names.forEach(name -> addRow(order, name));
      if (names.isEmpty()) {
        getChildren().add(Form.label("note", "There are no emitters. Add one with the + above."));
      }
    }
    refreshers.forEach(Runnable::run);
    counters.forEach(Runnable::run);
  }

  private void addRow(Reorder order, String name) {
    Label title = Form.label("emitter-name", name);
    title.setMnemonicParsing(false);
    title.setMaxWidth(Double.MAX_VALUE);
    Label count = Form.label("count", "");
    count.setTooltip(new Tooltip("Particles alive now"));
    FontIcon eye = new FontIcon(MaterialDesignE.EYE_OUTLINE);
    Button hide =
        Buttons.button(
            "hide-" + name,
            eye,
            "Hide or show it. Its particles still live.",
            () -> document.toggleHidden(name));
    Button solo =
        Buttons.button(
            "solo-" + name,
            new FontIcon(MaterialDesignA.ALPHA_S_BOX_OUTLINE),
            "Show it alone",
            () -> document.toggleSolo(name));
    Track track = new Track(ruler);
    HBox.setHgrow(track, Priority.ALWAYS);
    HBox row = new HBox();
    row.getStyleClass().addAll("emitter-row", "hue" + names.indexOf(name) % HUES);
    row.setId("row-" + name);
    order.row(
        "",
        name,
        title,
        lead -> {
          HBox.setHgrow(lead, Priority.ALWAYS);
          row.getChildren().addAll(head(name, lead, count, hide, solo), track);
          return row;
        });
    getChildren().add(row);
    counters.add(
        () ->
            count.setText(Limits.show(counts(name).at(playback.time().getValue().doubleValue()))));
    refreshers.add(
        () -> {
          boolean enabled = document.value().emitter(name).orElseThrow().get(Emitter.ENABLED);
          row.pseudoClassStateChanged(
              SELECTED, document.selection().getValue().equals(Optional.of(name)));
          row.pseudoClassStateChanged(UNSEEN, !enabled || !document.isDrawn(name));
          row.pseudoClassStateChanged(
              FAULTY,
              effect.problems().getValue().stream()
                  .anyMatch(
                      each ->
                          each.place().file().isEmpty()
                              && EmitterPlace.from(each.place())
                                  .filter(at -> at.emitter().equals(name))
                                  .isPresent()));
          eye.setIconCode(
              document.hidden().getValue().contains(name)
                  ? MaterialDesignE.EYE_OFF_OUTLINE
                  : MaterialDesignE.EYE_OUTLINE);
          solo.pseudoClassStateChanged(LIT, document.solo().getValue().equals(Optional.of(name)));
          track.show(counts(name));
        });
  }

  private Region head(String name, Region... parts) {
    HBox head = new HBox(parts);
    head.getStyleClass().add("head");
    head.setOnMousePressed(
        event -> {
          // A field hands over what was typed in it while its emitter is still selected.
          fireEvent(new Event(TextEntry.DONE));
          menu.hide();
          document.select(Optional.of(name));
        });
    head.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            commands.rename().run();
          }
        });
    head.setOnContextMenuRequested(
        event -> {
          menu.getItems()
              .setAll(
                  commands.ofEmitter().stream().map(each -> each.withKeys().menuItem()).toList());
          menu.show(head, event.getScreenX(), event.getScreenY());
        });
    return head;
  }

  private Census.Counts counts(String name) {
    return effect.census().getValue().of(name);
  }
}
