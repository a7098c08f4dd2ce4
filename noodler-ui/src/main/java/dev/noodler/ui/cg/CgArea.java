package dev.noodler.ui.cg;

import java.util.Arrays;
import java.util.function.Predicate;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** A text area for Cg, with line numbers and the keys that lay code out. */
final class CgArea extends CodeArea {
  private Predicate<KeyCode> taken = key -> false;

  CgArea() {
    setParagraphGraphicFactory(CgArea::lineNumber);
    addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (event.getCharacter().equals("}")) {
            event.consume();
            type(Typing::closeBrace);
          }
        });
  }

  /** Offers each plain key to another part first, which says whether it has taken it. */
  void offerKeysTo(Predicate<KeyCode> other) {
    taken = other;
  }

  void type(Typing.Stroke stroke) {
    if (isEditable()) {
      IndexRange selection = getSelection();
      Typing.Change change = stroke.on(getText(), selection.getStart(), selection.getEnd());
      replaceText(change.start(), change.end(), change.text());
      selectRange(change.from(), change.to());
      requestFollowCaret();
    }
  }

  /** Replaces only what differs, so that the caret and the view stay where they are. */
  void become(String content) {
    String old = getText();
    String next = withLineFeeds(content);
    int start = Arrays.mismatch(old.toCharArray(), next.toCharArray());
    if (start >= 0) {
      int kept = 0;
      while (kept < Math.min(old.length(), next.length()) - start
          && old.charAt(old.length() - 1 - kept) == next.charAt(next.length() - 1 - kept)) {
        kept++;
      }
      int caret = getCaretPosition();
      getUndoManager().preventMerge();
      replaceText(start, old.length() - kept, next.substring(start, next.length() - kept));
      getUndoManager().preventMerge();
      moveTo(caret <= start ? caret : Math.max(start, caret + next.length() - old.length()));
    }
  }

  static String withLineFeeds(String content) {
    return content.replace("\r\n", "\n").replace('\r', '\n');
  }

  private void key(KeyEvent event) {
    KeyCode key = event.getCode();
    if (event.isShortcutDown() || event.isAltDown() || event.isControlDown()) {
      return;
    }
    if (taken.test(key)) {
      event.consume();
    } else if (key == KeyCode.ENTER) {
      event.consume();
      type(Typing::newLine);
    } else if (key == KeyCode.TAB) {
      event.consume();
      type(event.isShiftDown() ? Typing::outdent : Typing::indent);
    }
  }

  private static Label lineNumber(int index) {
    Label number = new Label(Integer.toString(index + 1));
    number.getStyleClass().add("line-number");
    return number;
  }
}
