package dev.noodler.ui.cg;

import dev.noodler.codegen.assist.Assistance;
import dev.noodler.codegen.assist.Suggestion;
import dev.noodler.graph.file.Keywords;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.Threads;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** The list of words that follows the caret, on a layer over the code. */
final class Completer extends Pane {
  private static final int ROW_HEIGHT = 22;
  private static final int MOST_ROWS = 8;
  private static final int WIDTH = 460;

  private record Answer(Draft draft, int caret, Assistance assistance) {}

  private final CodeArea area;
  private final Supplier<Draft> draft;
  private final LatestOnly<Answer> helper;
  private final ListView<Suggestion> list = new ListView<>();
  private final StringProperty call = new SimpleStringProperty("");
  private @Nullable Answer shown;

  /** Whether a word is being typed, or the list was asked for. */
  private boolean wanted;

  Completer(CodeArea area, Supplier<Draft> draft, Threads threads) {
    this.area = area;
    this.draft = draft;
    helper = new LatestOnly<>(threads, this::show);
    setPickOnBounds(false);
    setMinSize(0, 0);
    list.getStyleClass().add("suggestions");
    list.setFixedCellSize(ROW_HEIGHT);
    list.setCellFactory(unused -> new Row());
    list.setFocusTraversable(false);
    list.setManaged(false);
    list.setVisible(false);
    getChildren().add(list);
    area.caretPositionProperty().subscribe((before, now) -> ask());
    area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dismiss());
    area.addEventFilter(ScrollEvent.SCROLL, event -> dismiss());
  }

  /** The headers of the function whose arguments the caret is among. */
  ObservableValue<String> call() {
    return call;
  }

  void open() {
    wanted = area.isEditable();
    ask();
  }

  /** Takes a key that is meant for the list, and tells whether it did. */
  boolean takes(KeyCode key) {
    if (key == KeyCode.BACK_SPACE || key.isModifierKey() || key.isLetterKey() || key.isDigitKey()) {
      return false;
    }
    boolean open = list.isVisible();
    if (open && (key == KeyCode.UP || key == KeyCode.DOWN)) {
      int step = key == KeyCode.UP ? -1 : 1;
      select(
          Math.floorMod(
              list.getSelectionModel().getSelectedIndex() + step, list.getItems().size()));
      return true;
    }
    boolean accepted =
        open
            && (key == KeyCode.ENTER || key == KeyCode.TAB)
            && accept(list.getSelectionModel().getSelectedItem());
    dismiss();
    return accepted || (open && key == KeyCode.ESCAPE);
  }

  private void typed(KeyEvent event) {
    String letters = event.getCharacter();
    if (!letters.isEmpty()
        && !Character.isISOControl(letters.charAt(0))
        && !event.isShortcutDown()) {
      wanted =
          area.isEditable() && (Assistance.isWordPart(letters.charAt(0)) || letters.equals("."));
    }
  }

  private void ask() {
    // Later, since the caret moves before the text has settled.
    Platform.runLater(
        () -> {
          Draft now = draft.get();
          int caret = area.getCaretPosition();
          helper.submit(() -> new Answer(now, caret, now.assistance(caret)));
        });
  }

  private void show(Answer answer) {
    if (!isCurrent(answer)) {
      return;
    }
    call.set(answer.assistance().call());
    List<Suggestion> words = answer.assistance().suggestions();
    String typed = area.getText(answer.assistance().start(), answer.caret());
    boolean complete = words.size() == 1 && words.get(0).word().equals(typed);
    list.setVisible(wanted && !words.isEmpty() && !complete);
    if (list.isVisible()) {
      shown = answer;
      list.getItems().setAll(words);
      select(0);
      area.layout();
      area.getCharacterBoundsOnScreen(
              Math.max(0, answer.caret() - Math.max(1, typed.length())), answer.caret())
          .or(area::getCaretBounds)
          .map(this::screenToLocal)
          .ifPresent(this::placeBy);
    }
  }

  private void placeBy(Bounds word) {
    double height = Math.min(MOST_ROWS, list.getItems().size()) * ROW_HEIGHT + 2;
    double width = Math.min(WIDTH, getWidth());
    boolean fitsBelow = word.getMaxY() + height <= getHeight();
    list.resizeRelocate(
        Math.max(0, Math.min(word.getMinX() - 8, getWidth() - width)),
        fitsBelow ? word.getMaxY() + 2 : Math.max(0, word.getMinY() - height - 2),
        width,
        height);
  }

  private void select(int index) {
    list.getSelectionModel().select(index);
    list.scrollTo(Math.max(0, index - MOST_ROWS / 2));
  }

  /** A list that lags behind fast fingers must not put in a word that they have typed past. */
  private boolean accept(Suggestion suggestion) {
    Answer answer = shown;
    dismiss();
    if (answer == null
        || !isCurrent(answer)
        || area.getText(answer.assistance().start(), answer.caret()).equals(suggestion.word())) {
      return false;
    }
    area.replaceText(answer.assistance().start(), answer.caret(), suggestion.word());
    return true;
  }

  private boolean isCurrent(Answer answer) {
    return answer.caret() == area.getCaretPosition() && answer.draft().equals(draft.get());
  }

  private void dismiss() {
    wanted = false;
    list.setVisible(false);
  }

  private final class Row extends ListCell<Suggestion> {
    private final Label word = new Label();

    Row() {
      word.setMinWidth(USE_PREF_SIZE);
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            if (!isEmpty()) {
              accept(getItem());
            }
            area.requestFocus();
          });
    }

    @Override
    protected void updateItem(@Nullable Suggestion item, boolean empty) {
      super.updateItem(item, empty);
      setGraphic(item == null ? null : word);
      setText(item == null ? "" : item.detail().lines().findFirst().orElse(""));
      if (item != null) {
        word.setText(item.word());
        word.getStyleClass().setAll("label", "word", Keywords.of(item.kind()));
      }
    }
  }
}
