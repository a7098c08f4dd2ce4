package dev.noodler.ui.cg;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Phrases;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.field.Icons;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The strip below the code: how many problems there are, each of them, and a line of help. */
final class Findings extends VBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  private final Label summary = new Label();
  private final VBox rows = new VBox();
  private final Consumer<Place.InText> goTo;

  Findings(String status, ObservableValue<String> help, Consumer<Place.InText> goTo) {
    this.goTo = goTo;
    getStyleClass().add("findings");
    summary.setText(status);
    summary.setMinWidth(USE_PREF_SIZE);
    Label call = new Label();
    call.getStyleClass().add("call");
    call.textProperty().bind(help.map(headers -> headers.replace("\n", "  or  ")));
    HBox bar = new HBox(summary, call);
    bar.getStyleClass().add("bar");
    ScrollPane scroller = new ScrollPane(rows);
    scroller.setFitToWidth(true);
    scroller.setFocusTraversable(false);
    getChildren().addAll(bar, scroller);
  }

  void show(Draft draft, List<Diagnostic> problems) {
    int count = problems.size();
    summary.setText(count == 0 ? "No problems" : Phrases.count(count, "problem"));
    pseudoClassStateChanged(ERROR, Diagnostic.anyError(problems));
    rows.getChildren().setAll(problems.stream().map(problem -> row(draft, problem)).toList());
  }

  private Label row(Draft draft, Diagnostic problem) {
    Region icon = Icons.icon("problem");
    icon.pseudoClassStateChanged(ERROR, problem.isError());
    Label row = new Label(problem.message(), icon);
    row.getStyleClass().add("finding");
    if (problem.place() instanceof Place.InText place) {
      String file = place.file().substring(place.file().replace('\\', '/').lastIndexOf('/') + 1);
      row.setText(
          (draft.holds(place) ? "Line " : file + ", line ")
              + place.line()
              + ": "
              + problem.message());
      row.setOnMouseClicked(event -> goTo.accept(place));
    }
    return row;
  }
}
