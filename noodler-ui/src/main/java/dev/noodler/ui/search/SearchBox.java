package dev.noodler.ui.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The list of nodes to add, narrowed as the artist types. */
public final class SearchBox extends VBox {
  private final TextField query = new TextField();
  private final ListView<Offer> matches = new ListView<>();
  private final Consumer<Offer> onChoose;
  private final Runnable onDismiss;

  public SearchBox(List<Offer> offers, Consumer<Offer> onChoose, Runnable onDismiss) {
    this.onChoose = onChoose;
    this.onDismiss = onDismiss;
    getStyleClass().add("search-box");
    query.setPromptText("Search nodes and parameters");
    // The space that opens the search arrives here as typed text.
    query.setTextFormatter(
        new TextFormatter<>(change -> change.getControlNewText().startsWith(" ") ? null : change));
    query
        .textProperty()
        .subscribe(
            text -> {
              matches.getItems().setAll(Ranking.rank(offers, text));
              matches.getSelectionModel().selectFirst();
              matches.scrollTo(0);
            });
    matches.setFocusTraversable(false);
    matches.setPlaceholder(new Label("No node matches"));
    matches.setCellFactory(list -> new OfferCell());
    Label help = new Label();
    help.getStyleClass().add("help");
    help.textProperty().bind(matches.getSelectionModel().selectedItemProperty().map(Offer::help));
    getChildren().addAll(query, matches, help);
    addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
  }

  @Override
  public void requestFocus() {
    query.requestFocus();
  }

  private void steer(KeyEvent event) {
    switch (event.getCode()) {
      case UP -> step(-1);
      case DOWN -> step(1);
      case ENTER ->
          Optional.ofNullable(matches.getSelectionModel().getSelectedItem()).ifPresent(onChoose);
      case ESCAPE -> onDismiss.run();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(int rows) {
    int count = matches.getItems().size();
    if (count > 0) {
      int row = Math.floorMod(matches.getSelectionModel().getSelectedIndex() + rows, count);
      matches.getSelectionModel().select(row);
      matches.scrollTo(Math.max(0, row - 4));
    }
  }

  private final class OfferCell extends ListCell<Offer> {
    private final Label title = new Label();
    private final Label category = new Label();
    private final BorderPane row = new BorderPane(null, null, category, null, title);

    OfferCell() {
      category.getStyleClass().add("category");
      setOnMouseMoved(event -> matches.getSelectionModel().select(getIndex()));
      setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(onChoose));
    }

    @Override
    protected void updateItem(@Nullable Offer offer, boolean empty) {
      super.updateItem(offer, empty);
      setGraphic(offer == null ? null : row);
      if (offer != null) {
        title.setText(
            offer.title()
                + Ranking.aliasFor(offer, query.getText())
                    .map(alias -> " (" + alias + ")")
                    .orElse(""));
        category.setText(offer.category());
      }
    }
  }
}
