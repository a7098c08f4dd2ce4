package dev.noodler.ui.texture;

import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;

/** A pop-up of the library's images. Only the rows in sight are read. */
final class TexturePicker {
  private static final int COLUMNS = 4;
  private static final int TILE = 72;

  private final Home home;
  private final Consumer<String> onChoice;
  private final Popup popup = new Popup();
  private final TextField filter = new TextField();
  private final ListView<List<Path>> rows = new ListView<>();
  private final List<ImageTile> tiles = new ArrayList<>();
  private List<Path> images = List.of();

  TexturePicker(Home home, TextureField.Browser browser, Consumer<String> onChoice) {
    this.home = home;
    this.onChoice = onChoice;
    filter.setPromptText("Search the library's images");
    filter.textProperty().subscribe(this::refill);
    filter.setOnAction(
        event -> rows.getItems().stream().findFirst().ifPresent(row -> choose(row.get(0))));
    rows.setCellFactory(unused -> new Row());
    rows.setFocusTraversable(false);
    rows.setPlaceholder(new Label("Looking…"));
    Button none = new Button("None");
    none.setOnAction(
        event -> {
          popup.hide();
          onChoice.accept("");
        });
    Button browse = new Button("Browse…");
    browse.setOnAction(
        event -> {
          popup.hide();
          browser.pickImage(home.folder()).ifPresent(this::choose);
        });
    HBox answers = new HBox(none, browse);
    answers.getStyleClass().add("answers");
    VBox content = new VBox(filter, rows, answers);
    content.getStyleClass().add("texture-picker");
    popup.getContent().add(content);
    popup.setAutoHide(true);
    popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    popup.setOnHidden(event -> tiles.forEach(tile -> tile.show(Optional.empty())));
  }

  void show(Region below) {
    Bounds bounds = below.localToScreen(below.getLayoutBounds());
    popup.show(below.getScene().getWindow(), bounds.getMaxX(), bounds.getMaxY());
    filter.requestFocus();
    ImageShelf.list(
        home.library().root(),
        found -> {
          images = found;
          rows.setPlaceholder(
              new Label(
                  found.isEmpty() ? "This library has no images yet." : "No image is so named."));
          refill();
        });
  }

  private void refill() {
    List<String> words = List.of(filter.getText().toLowerCase(Locale.ROOT).split(" ", -1));
    List<Path> matching =
        images.stream()
            .filter(
                image ->
                    words.stream().allMatch(inLibrary(image).toLowerCase(Locale.ROOT)::contains))
            .toList();
    rows.getItems()
        .setAll(
            IntStream.iterate(0, i -> i < matching.size(), i -> i + COLUMNS)
                .mapToObj(i -> matching.subList(i, Math.min(matching.size(), i + COLUMNS)))
                .toList());
  }

  private String inLibrary(Path image) {
    return home.library().root().relativize(image).toString();
  }

  private void choose(Path image) {
    popup.hide();
    onChoice.accept(TexturePaths.relative(home.folder(), image));
  }

  private final class Row extends ListCell<List<Path>> {
    private final HBox line = new HBox();

    Row() {
      for (int i = 0; i < COLUMNS; i++) {
        ImageTile tile = new ImageTile(TILE);
        tiles.add(tile);
        Button button = new Button("", tile);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setTooltip(new Tooltip());
        line.getChildren().add(button);
      }
      setGraphic(line);
    }

    @Override
    protected void updateItem(@Nullable List<Path> row, boolean empty) {
      boolean same = Objects.equals(row, getItem());
      super.updateItem(row, empty);
      for (int i = 0; i < COLUMNS; i++) {
        Button button = (Button) line.getChildren().get(i);
        Optional<Path> image =
            row != null && i < row.size() ? Optional.of(row.get(i)) : Optional.empty();
        button.setVisible(image.isPresent());
        if (!same) {
          ImageTile tile = (ImageTile) button.getGraphic();
          tile.show(Optional.empty());
          tile.show(image);
          image.ifPresent(file -> label(button, file));
        }
      }
    }

    private void label(Button button, Path image) {
      button.setText(String.valueOf(image.getFileName()));
      button.getTooltip().setText(inLibrary(image));
      button.setOnAction(event -> choose(image));
    }
  }
}
