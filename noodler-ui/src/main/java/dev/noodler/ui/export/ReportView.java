package dev.noodler.ui.export;

import dev.noodler.exchange.export.Outcome;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.problems.Brevity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The lower half of the dialog: an export's progress, and then its figures and problems. */
final class ReportView extends VBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
  private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");

  private static final int MOST_IN_SIGHT = 4;

  /** In pixels, with two lines of message. */
  private static final double PROBLEM_HEIGHT = 64;

  private final Label headline = Form.label("headline", "");
  private final ProgressBar bar = new ProgressBar(0);
  private final HBox figures = new HBox();
  private final ListView<Diagnostic> problems = new ListView<>();
  private Brevity brevity = new Brevity(Path.of(""));

  /** {@code goTo} hears of the problem that is clicked, or has the keys when Enter is pressed. */
  ReportView(Consumer<Place> goTo) {
    getStyleClass().add("report");
    headline.setMinHeight(USE_PREF_SIZE);
    bar.setMaxWidth(Double.MAX_VALUE);
    figures.getStyleClass().add("totals");
    problems.setCellFactory(list -> new ProblemCell(goTo));
    problems.setOnKeyPressed(
        event -> {
          Diagnostic chosen = problems.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && chosen != null) {
            goTo.accept(chosen.place());
          }
        });
    Stream.of(this, bar, figures, problems)
        .forEach(part -> part.managedProperty().bind(part.visibleProperty()));
    getChildren().addAll(headline, bar, figures, problems);
  }

  Control list() {
    return problems;
  }

  /** Shows progress if there is any, and otherwise the report if there is one. */
  void show(Optional<Gauge.Reading> progress, Optional<Report> last) {
    Optional<Report> report = last.filter(any -> progress.isEmpty());
    Optional<Outcome.Summary> summary = report.flatMap(it -> it.outcome().summary());
    boolean failed = report.filter(Report::failed).isPresent();
    setVisible(progress.isPresent() || report.isPresent());
    pseudoClassStateChanged(ERROR, failed);
    pseudoClassStateChanged(DONE, summary.isPresent() && !failed);
    headline.setText(
        progress.map(Gauge.Reading::toString).or(() -> report.map(Report::headline)).orElse(""));
    bar.setVisible(progress.isPresent());
    bar.setProgress(progress.map(at -> at.done() / Math.max(1.0, at.steps())).orElse(0.0));
    figures.setVisible(summary.isPresent());
    figures.getChildren().setAll(summary.map(ReportView::figures).orElse(List.of()));
    report.ifPresent(it -> brevity = new Brevity(it.route().library()));
    List<Diagnostic> all = report.map(Report::problems).orElse(List.of());
    if (!all.equals(problems.getItems())) {
      problems.getItems().setAll(all);
    }
    problems.setVisible(!all.isEmpty());
    problems.setPrefHeight(Math.min(MOST_IN_SIGHT, all.size()) * PROBLEM_HEIGHT);
  }

  private static List<Region> figures(Outcome.Summary summary) {
    List<Region> tiles = new ArrayList<>(List.of(figure(summary.materials(), "material")));
    if (summary.effects() > 0) {
      tiles.add(figure(summary.effects(), "effect"));
    }
    tiles.add(figure(summary.programs(), "program"));
    tiles.add(figure(summary.files(), "file"));
    tiles.add(figure(summary.bytes(), "byte"));
    return tiles;
  }

  private static Region figure(long number, String noun) {
    VBox tile =
        new VBox(
            Form.label("number", String.format(Locale.ROOT, "%,d", number)),
            Form.label("noun", number == 1 ? noun : noun + "s"));
    HBox.setHgrow(tile, Priority.ALWAYS);
    return tile;
  }

  /** A problem's place, from the library's root, over its message. */
  private final class ProblemCell extends ListCell<Diagnostic> {
    private final Region mark = Icons.icon("problem");
    private final Label place = Form.label("place", "");
    private final Label message = Form.label("message", "");
    private final VBox lines = new VBox(place, message);

    ProblemCell(Consumer<Place> goTo) {
      // With no width of its own, a cell takes the list's and wraps its text to it.
      setPrefWidth(0);
      place.setGraphic(mark);
      message.setWrapText(true);
      message.prefWidthProperty().bind(problems.widthProperty().subtract(36));
      lines.maxWidthProperty().bind(message.prefWidthProperty());
      message.setMinHeight(USE_PREF_SIZE);
      setOnMouseClicked(
          event -> Optional.ofNullable(getItem()).map(Diagnostic::place).ifPresent(goTo));
    }

    @Override
    protected double computePrefHeight(double width) {
      return getItem() == null
          ? super.computePrefHeight(width)
          : snappedTopInset() + lines.prefHeight(message.getPrefWidth()) + snappedBottomInset();
    }

    @Override
    protected void updateItem(@Nullable Diagnostic problem, boolean empty) {
      super.updateItem(problem, empty);
      setGraphic(problem == null ? null : lines);
      if (problem != null) {
        place.setText(brevity.of(problem.place().toString()));
        message.setText(brevity.of(problem.message()));
        mark.pseudoClassStateChanged(ERROR, problem.isError());
      }
    }
  }
}
