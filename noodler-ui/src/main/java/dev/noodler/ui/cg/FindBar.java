package dev.noodler.ui.cg;

import atlantafx.base.controls.Spacer;
import dev.noodler.ui.field.Icons;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Finds and replaces words in the code. */
final class FindBar extends HBox {
  private final CodeArea area;
  private final Supplier<Draft> draft;
  private final Runnable restyle;
  private final TextField words = field("find", "Find");
  private final TextField replacement = field("replacement", "Replace with");
  private final Label count = new Label();

  /** {@code restyle} runs when {@link #marks} may have changed. */
  FindBar(CodeArea area, Supplier<Draft> draft, Runnable restyle) {
    this.area = area;
    this.draft = draft;
    this.restyle = restyle;
    getStyleClass().addAll("bar", "find-bar");
    managedProperty().bind(visibleProperty());
    setVisible(false);
    getChildren()
        .addAll(
            words,
            Icons.button(MaterialDesignC.CHEVRON_UP, "Previous (Shift+Enter)", () -> step(false)),
            Icons.button(MaterialDesignC.CHEVRON_DOWN, "Next (Enter)", () -> step(true)),
            count);
    if (area.isEditable()) {
      getChildren()
          .addAll(
              replacement, button("Replace", this::replaceOne), button("All", this::replaceAll));
    }
    getChildren()
        .addAll(new Spacer(), Icons.button(MaterialDesignC.CLOSE, "Close (Escape)", this::close));
    words
        .textProperty()
        .subscribe(
            (before, now) -> {
              area.moveTo(area.getSelection().getStart());
              step(true);
            });
    addEventFilter(KeyEvent.KEY_PRESSED, this::key);
  }

  /** Shows the bar, with the selected words if they lie on one line. */
  void open() {
    setVisible(true);
    String selected = area.getSelectedText();
    if (!selected.isEmpty() && !selected.contains("\n")) {
      words.setText(selected);
    }
    words.requestFocus();
    words.selectAll();
    restyle.run();
  }

  void close() {
    setVisible(false);
    area.requestFocus();
    restyle.run();
  }

  /** The matches to paint. The count beside the field follows. */
  List<Draft.Mark> marks() {
    List<Draft.Mark> all = matches();
    long reached =
        all.stream().filter(mark -> mark.start() <= area.getSelection().getStart()).count();
    count.setText(
        words.getText().isEmpty()
            ? ""
            : all.isEmpty() ? "No match" : reached + " of " + all.size());
    return isVisible() ? all : List.of();
  }

  /** Selects the next or the previous match, going round at the end. */
  void step(boolean forwards) {
    List<Draft.Mark> all = matches();
    IndexRange selection = area.getSelection();
    if (!all.isEmpty()) {
      int edge = forwards ? selection.getEnd() : selection.getStart();
      int before = (int) all.stream().filter(mark -> mark.start() < edge).count();
      Draft.Mark next = all.get(Math.floorMod(forwards ? before : before - 1, all.size()));
      area.selectRange(next.start(), next.end());
      area.requestFollowCaret();
    }
    restyle.run();
  }

  private List<Draft.Mark> matches() {
    return draft.get().occurrences(words.getText());
  }

  private void replaceOne() {
    if (!words.getText().isEmpty() && area.getSelectedText().equalsIgnoreCase(words.getText())) {
      area.replaceSelection(replacement.getText());
    }
    step(true);
  }

  private void replaceAll() {
    List<Draft.Mark> all = matches();
    if (!all.isEmpty()) {
      var change = area.createMultiChange(all.size());
      all.forEach(mark -> change.replaceText(mark.start(), mark.end(), replacement.getText()));
      change.commit();
    }
  }

  private void key(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      event.consume();
      close();
    } else if (event.getCode() == KeyCode.ENTER) {
      event.consume();
      if (replacement.equals(event.getTarget())) {
        replaceOne();
      } else {
        step(!event.isShiftDown());
      }
    }
  }

  private static TextField field(String id, String prompt) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    return field;
  }

  private static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMinWidth(USE_PREF_SIZE);
    button.setFocusTraversable(false);
    button.setOnAction(event -> action.run());
    return button;
  }
}
