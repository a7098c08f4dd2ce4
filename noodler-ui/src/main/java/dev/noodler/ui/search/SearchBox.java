package dev.noodler.ui.search;

import dev.noodler.ui.field.SteadyCaret;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A list that narrows as the artist types, with help for the row that is highlighted. */
public final class SearchBox<T extends Entry> extends VBox {
  /** How many rows a page key moves by. */
  private static final int PAGE = 8;

  private final TextField query = new TextField();
  private final ListView<T> matches = new ListView<>();
  private final Consumer<T> onChoose;
  private final Runnable onDismiss;

  public SearchBox(
      String prompt, Function<String, List<T>> search, Consumer<T> onChoose, Runnable onDismiss) {
    this.onChoose = onChoose;
    this.onDismiss = onDismiss;
    SteadyCaret.give(query);
    getStyleClass().add("search-box");
    // The space that opens the search arrives here as typed text.
    query.setTextFormatter(
        new TextFormatter<>(change -> change.getControlNewText().startsWith(" ") ? null : change));
    query
        .textProperty()
        .subscribe(
            text -> {
              matches.getItems().setAll(search.apply(text));
              matches.getSelectionModel().selectFirst();
              matches.scrollTo(0);
            });
    matches.setFocusTraversable(false);
    matches.setPlaceholder(new Label("No node matches"));
    matches.setCellFactory(list -> new Row());
    // Above the field, since a focused field hides its prompt.
    Label heading = new Label(prompt);
    heading.getStyleClass().add("category");
    Label help = new Label();
    help.getStyleClass().add("help");
    help.textProperty().bind(matches.getSelectionModel().selectedItemProperty().map(Entry::help));
    getChildren().addAll(heading, query, matches, help);
    addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
  }

  @Override
  public void requestFocus() {
    query.requestFocus();
  }

  /** Tells of each row that is highlighted from now on. */
  public void onHighlight(Consumer<T> listener) {
    matches
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe((before, now) -> Optional.ofNullable(now).ifPresent(listener));
  }

  private void steer(KeyEvent event) {
    int row = matches.getSelectionModel().getSelectedIndex();
    int count = Math.max(1, matches.getItems().size());
    switch (event.getCode()) {
      case UP -> highlight(Math.floorMod(row - 1, count));
      case DOWN -> highlight((row + 1) % count);
      case PAGE_UP -> highlight(Math.max(0, row - PAGE));
      case PAGE_DOWN -> highlight(Math.min(count - 1, row + PAGE));
      case ENTER ->
          Optional.ofNullable(matches.getSelectionModel().getSelectedItem()).ifPresent(onChoose);
      case ESCAPE -> onDismiss.run();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void highlight(int row) {
    if (row < matches.getItems().size()) {
      matches.getSelectionModel().select(row);
      matches.scrollTo(Math.max(0, row - PAGE / 2));
    }
  }

  private final class Row extends ListCell<T> {
    private final Label title = new Label();
    private final Label category = new Label();
    private final BorderPane row = new BorderPane(title, null, category, null, null);

    Row() {
      category.getStyleClass().add("category");
      BorderPane.setAlignment(title, Pos.CENTER_LEFT);
      // A long title is cut short, where it would otherwise make the list scroll sideways.
      setPrefWidth(0);
      setOnMouseMoved(event -> matches.getSelectionModel().select(getIndex()));
      setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(onChoose));
    }

    @Override
    protected void updateItem(@Nullable T entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(entry == null ? null : row);
      if (entry != null) {
        title.setText(
            entry.title()
                + Ranking.aliasFor(entry, query.getText())
                    .filter(alias -> !alias.equals(entry.category()))
                    .map(alias -> " (" + alias + ")")
                    .orElse(""));
        category.setText(entry.category());
      }
    }
  }
}
