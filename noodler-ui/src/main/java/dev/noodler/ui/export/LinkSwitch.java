package dev.noodler.ui.export;

import atlantafx.base.controls.ToggleSwitch;
import dev.noodler.ui.chrome.Shortcuts;
import dev.noodler.ui.command.Command;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** The live link's switch for the toolbar, with its state. */
public final class LinkSwitch extends HBox {
  /** A shorter export is not shown, or the state would flicker through a drag. */
  private static final Duration NOTICEABLE = Duration.millis(250);

  private final Exports exports;
  private final ToggleSwitch toggle = new ToggleSwitch();
  private final Button status = new Button();
  private final PauseTransition wait = new PauseTransition(NOTICEABLE);

  /**
   * {@code flip} turns the link on or off, and {@code details} opens the dialog; {@code run} runs
   * either.
   */
  public LinkSwitch(Exports exports, Command flip, Command details, Consumer<Command> run) {
    this.exports = exports;
    getStyleClass().add("link-switch");
    setMinWidth(USE_PREF_SIZE);
    toggle.setText("Live Link");
    toggle.setFocusTraversable(false);
    toggle.setMouseTransparent(true);
    // The command may refuse, so the switch only shows the state and this takes the click.
    Button lever = new Button("", toggle);
    lever.getStyleClass().setAll("tool", "lever");
    lever.setFocusTraversable(false);
    lever.setAccessibleText("Live Link");
    lever.setTooltip(
        new Tooltip("Export to the game on each edit   " + Shortcuts.spell(flip.keys().get(0))));
    lever.setOnAction(event -> run.accept(flip));

    Region dot = new Region();
    dot.getStyleClass().add("dot");
    status.setGraphic(dot);
    status.getStyleClass().setAll("link-status");
    status.setFocusTraversable(false);
    status.setTooltip(new Tooltip());
    status.setOnAction(event -> run.accept(details));
    getChildren().addAll(lever, status);

    wait.setOnFinished(event -> show());
    exports.state().subscribe(this::follow);
    show();
  }

  private void follow(Exports.State before, Exports.State now) {
    wait.stop();
    if (now == Exports.State.EXPORTING && before.isLinked()) {
      wait.playFromStart();
    } else {
      show();
    }
  }

  private void show() {
    Exports.State state = exports.state().getValue();
    Optional<Report> report = exports.report().getValue();
    toggle.setSelected(state.isLinked());
    status.setText(
        switch (state) {
          case OFF, BUILDING -> "Off";
          case EXPORTING -> "Exporting…";
          case UP_TO_DATE -> "Up to date";
          case FAILED -> report.map(Report::errors).orElse("Failed");
          case RESTORING -> "Restoring…";
        });
    for (Exports.State each : Exports.State.values()) {
      status.pseudoClassStateChanged(
          PseudoClass.getPseudoClass(each.name().toLowerCase(Locale.ROOT).replace('_', '-')),
          each == state);
    }
    status
        .getTooltip()
        .setText(
            report
                    .filter(any -> state.isLinked())
                    .map(last -> last.route().folder() + "\n" + last.headline() + "\n")
                    .orElse("")
                + "Click for the export's settings and problems.");
  }
}
