package dev.noodler.ui.texture;

import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.field.Popups;
import dev.noodler.ui.field.SteadyCaret;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** A pop-up of the library's images. Only the rows in sight are read. */
final class TexturePicker {
  private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
  private static final int COLUMNS = 4;
  private static final int TILE = 72;

  private final Home home;
  private final Consumer<String> onChoice;
  private final Popup popup = new Popup();
  private final TextField filter = new TextField();
  private final ListView<List<Path>> rows = new ListView<>();
  private final List<ImageTile> tiles = new ArrayList<>();
  private List<Path> images = List.of();
  private List<Path> matching = List.of();

  /** The image that Enter would choose. */
  private final ObjectProperty<Optional<Path>> marked =
      new SimpleObjectProperty<>(Optional.empty());

  TexturePicker(Home home, TextureField.Browser browser, Consumer<String> onChoice) {
    this.home = home;
    this.onChoice = onChoice;
    filter.setPromptText("Search the library's images");
    filter.textProperty().subscribe(this::refill);
    filter.setOnAction(event -> marked.get().ifPresent(this::choose));
    filter.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
    SteadyCaret.give(filter);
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
    popup.setOnHidden(event -> tiles.forEach(tile -> tile.show(Optional.empty())));
  }

  /** Opens with the field's present image marked. */
  void show(Region field, Optional<Path> present) {
    Popups.showBeside(popup, field);
    filter.requestFocus();
    ImageShelf.list(
        home.library().root(),
        found -> {
          images = found;
          marked.set(present.map(Path::normalize));
          rows.setPlaceholder(
              new Label(
                  found.isEmpty() ? "This library has no images yet." : "No image is so named."));
          refill();
        });
  }

  private void refill() {
    List<String> words = List.of(filter.getText().toLowerCase(Locale.ROOT).split(" ", -1));
    matching =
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
    mark(Math.max(0, markedIndex()));
  }

  private void step(KeyEvent event) {
    int step =
        switch (event.getCode()) {
          case LEFT -> -1;
          case RIGHT -> 1;
          case UP -> -COLUMNS;
          case DOWN -> COLUMNS;
          default -> 0;
        };
    if (step != 0) {
      event.consume();
      mark(Math.max(0, Math.min(matching.size() - 1, markedIndex() + step)));
    }
  }

  private int markedIndex() {
    return marked.get().map(matching::indexOf).orElse(-1);
  }

  private void mark(int index) {
    marked.set(matching.stream().skip(index).findFirst());
    rows.scrollTo(Math.max(0, index / COLUMNS - 1));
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
      marked.subscribe(this::showMark);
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
      showMark();
    }

    private void showMark() {
      List<Path> row = getItem();
      int column = row == null ? -1 : marked.get().map(row::indexOf).orElse(-1);
      for (int i = 0; i < COLUMNS; i++) {
        line.getChildren().get(i).pseudoClassStateChanged(MARKED, i == column);
      }
    }

    private void label(Button button, Path image) {
      button.setText(String.valueOf(image.getFileName()));
      button.getTooltip().setText(inLibrary(image));
      button.setOnAction(event -> choose(image));
    }
  }
}
