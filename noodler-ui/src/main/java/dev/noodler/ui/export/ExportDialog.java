package dev.noodler.ui.export;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.form.Form;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** File > Export: where a library goes, and how its last export went. */
public final class ExportDialog {
  /** What the dialog asks of its window. */
  public interface Host {
    /** Asks for a folder, starting from one. */
    Optional<Path> chooseFolder(Path from);

    /** The files of a library that have unsaved edits. */
    List<Path> unsaved(Path library);

    /** Saves those, and goes on unless one cannot be saved. */
    void save(Path library, Runnable next);

    /** Whether a place is in a file that the editor can open. */
    boolean canShow(Place place);

    void show(Place place);

    /** Turns the link off, and says how that went, though the dialog may have closed by then. */
    void unlink();
  }

  private static final int MOST_NAMED = 3;

  private final Exports exports;
  private final Routes routes;
  private final Prompts prompts;
  private final Host host;
  private final CheckBox saveFirst = new CheckBox();
  private final Label unsavedNote = Form.label("note", "");
  private final VBox unsaved =
      new VBox(Prompts.row("Unsaved", saveFirst), Prompts.row("", unsavedNote));
  private final Button export = new Button("Export");
  private final Button link = new Button();
  private final Button close = new Button();
  private final ReportView report = new ReportView(this::goTo);
  private final RouteRows rows;
  private final Prompts.Sheet sheet;
  private boolean showing;

  public ExportDialog(Exports exports, Routes routes, Prompts prompts, Host host) {
    this.exports = exports;
    this.routes = routes;
    this.prompts = prompts;
    this.host = host;
    rows = new RouteRows(host::chooseFolder, this::refresh);
    saveFirst.setSelected(true);
    saveFirst.setMnemonicParsing(false);
    saveFirst.setOnAction(event -> refresh());
    unsaved.getStyleClass().add("route");
    unsaved.managedProperty().bind(unsaved.visibleProperty());
    export.getStyleClass().add(Styles.ACCENT);
    export.setOnAction(event -> rows.route().ifPresent(this::export));
    link.setOnAction(event -> flipLink());
    close.setOnAction(event -> cancelOrClose());

    HBox answers = new HBox(link, new Spacer(), export, close);
    answers.getStyleClass().add("answers");
    VBox box = new VBox(Form.label("title", "Export Library"), rows, unsaved, report, answers);
    box.getStyleClass().add("export-dialog");
    List<Control> stops = new ArrayList<>(List.of(export, close));
    stops.addAll(rows.stops());
    stops.addAll(List.of(saveFirst, report.list(), link));
    sheet = new Prompts.Sheet(box, stops, export, this::dismissed);

    Stream.<ObservableValue<?>>of(exports.state(), exports.report(), exports.progress())
        .forEach(value -> value.subscribe((before, now) -> refresh()));
  }

  /** Opens it for a library, or for the link's while that is on. */
  public void show(Path library) {
    if (!showing) {
      showing = true;
      Optional<Route> route = exports.linked().or(() -> routes.of(library));
      rows.show(route.map(Route::library).orElse(library), route);
      prompts.offer(sheet);
      if (route.isEmpty()) {
        rows.focusFolder();
      }
    }
  }

  private void export(Route route) {
    if (!unsaved.isVisible() || !saveFirst.isSelected()) {
      build(route);
      return;
    }
    routes.remember(route);
    // A save may have a question of its own.
    prompts.dismiss();
    host.save(
        route.library(),
        () -> {
          show(route.library());
          build(route);
        });
  }

  private void build(Route route) {
    exports.build(route);
    close.requestFocus();
  }

  private void flipLink() {
    if (exports.state().getValue().isLinked()) {
      host.unlink();
      close.requestFocus();
    } else {
      rows.route().ifPresent(exports::link);
      prompts.dismiss();
    }
  }

  private void cancelOrClose() {
    if (exports.state().getValue() == Exports.State.BUILDING) {
      exports.cancel();
    } else {
      prompts.dismiss();
    }
  }

  private void dismissed() {
    showing = false;
    exports.cancel();
  }

  private void goTo(Place place) {
    if (host.canShow(place)) {
      prompts.dismiss();
      host.show(place);
    }
  }

  private void refresh() {
    if (!showing) {
      return;
    }
    Exports.State state = exports.state().getValue();
    boolean ready = state == Exports.State.OFF && rows.route().isPresent();
    rows.lock(state != Exports.State.OFF);
    export.setDisable(!ready);
    link.setDisable(!ready && !state.isLinked());
    link.setText(state.isLinked() ? "Stop Live Link" : "Start Live Link");
    close.setText(state == Exports.State.BUILDING ? "Cancel" : "Close");
    showUnsaved(state.isLinked() ? List.of() : host.unsaved(rows.library()));
    saveFirst.setDisable(state != Exports.State.OFF);
    Optional<Report> last =
        exports.report().getValue().filter(it -> it.route().library().equals(rows.library()));
    // A link's later exports are short, and its list should hold still under the pointer.
    boolean waiting = state.isBusy() && !(state.isLinked() && last.isPresent());
    report.show(Optional.of(exports.progress().getValue()).filter(any -> waiting), last);
  }

  private void showUnsaved(List<Path> files) {
    unsaved.setVisible(!files.isEmpty());
    String names = Phrases.firstFew(files.stream().map(Path::getFileName).toList(), MOST_NAMED);
    saveFirst.setText("Save " + names + " first");
    unsavedNote.setText(
        saveFirst.isSelected()
            ? "Export takes saved files. The live link takes your edits without saving them."
            : "Export will take what was last saved, without your edits.");
  }
}
