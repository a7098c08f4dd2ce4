package dev.noodler.ui.problems;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.field.Icons;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The problems of a material. Clicking one goes to its place. */
public final class ProblemList extends BorderPane {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  private final Supplier<Brevity> brevity;

  public ProblemList(
      OpenFile<?> file, ObservableValue<List<Diagnostic>> problems, Consumer<Place> goTo) {
    brevity = () -> new Brevity(file.home().library().root());
    getStyleClass().add("problems");
    Label summary = new Label();
    ListView<Diagnostic> list = new ListView<>();
    list.setFocusTraversable(false);
    list.setPlaceholder(new Label("Nothing is wrong."));
    list.setCellFactory(view -> new ProblemCell(goTo));
    problems
        .map(all -> brevity.get().causes(all))
        .subscribe(
            all -> {
              list.getItems().setAll(all);
              summary.setText(all.isEmpty() ? "Problems" : "Problems: " + all.size());
              pseudoClassStateChanged(ERROR, Diagnostic.anyError(all));
            });
    HBox bar = new HBox(summary);
    bar.getStyleClass().add("bar");
    setTop(bar);
    setCenter(list);
  }

  private final class ProblemCell extends ListCell<Diagnostic> {
    private final Region mark = Icons.icon("problem");

    ProblemCell(Consumer<Place> goTo) {
      setWrapText(true);
      setMnemonicParsing(false);
      // With no width of its own, a cell takes the list's and wraps its text to it.
      setPrefWidth(0);
      setOnMouseClicked(
          event -> Optional.ofNullable(getItem()).map(Diagnostic::place).ifPresent(goTo));
    }

    @Override
    protected void updateItem(@Nullable Diagnostic problem, boolean empty) {
      super.updateItem(problem, empty);
      setGraphic(problem == null ? null : mark);
      setText(problem == null ? null : brevity.get().of(problem.toString()));
      mark.pseudoClassStateChanged(ERROR, problem != null && problem.isError());
    }
  }
}
