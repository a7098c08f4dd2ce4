package dev.noodler.ui.code;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.Caret.CaretVisibility;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;

/**
 * Shows a listing, with some nodes' lines marked. Only the lines in sight cost anything to mark.
 */
final class ListingArea extends CodeArea {
  private record Shown(Listing listing, Set<String> marked) {}

  /** Lines kept in sight above a line that is scrolled to. */
  private static final int CONTEXT_LINES = 2;

  private static final double WIDEST_PANE = 8000;

  private final ObjectProperty<Shown> shown =
      new SimpleObjectProperty<>(new Shown(Listing.EMPTY, Set.of()));

  ListingArea() {
    setEditable(false);
    setUndoManager(UndoUtils.noOpUndoManager());
    setFocusTraversable(false);
    focusedProperty().subscribe(on -> setShowCaret(on ? CaretVisibility.ON : CaretVisibility.OFF));
    setParagraphGraphicFactory(this::gutter);
  }

  Listing listing() {
    return shown.get().listing();
  }

  /** Another view opens at its entry point. A later text of the same view keeps its place. */
  void show(Listing next) {
    Listing before = listing();
    boolean sameView = before.view().equals(next.view()) && getLength() > 0;
    int top = getVisibleParagraphs().isEmpty() ? 0 : firstVisibleParToAllParIndex();
    shown.set(new Shown(next, shown.get().marked()));
    int replaced = replaceChangedLines(before.lines(), next);
    if (!sameView) {
      scrollTo(next.entryLine());
    } else if (before.lines().size() != next.lines().size() || replaced > 1) {
      // Declarations come and go above the entry point, so the place is kept relative to it.
      scrollTo(next.entryLine() + top - before.entryLine());
    }
  }

  void mark(Set<String> nodes) {
    shown.set(new Shown(listing(), nodes));
  }

  void reveal(int line) {
    scrollTo(line - CONTEXT_LINES);
  }

  /** Replaces from the first line that differs to the last, and says how many that makes. */
  private int replaceChangedLines(List<String> old, Listing next) {
    List<String> lines = next.lines();
    if (lines.equals(old)) {
      return 0;
    }
    int spare = Math.min(old.size(), lines.size()) - 1;
    int head = 0;
    while (head < spare && old.get(head).equals(lines.get(head))) {
      head++;
    }
    int lastOld = old.size() - 1;
    int last = lines.size() - 1;
    while (Math.min(lastOld, last) > head && old.get(lastOld).equals(lines.get(last))) {
      lastOld--;
      last--;
    }
    int start = getAbsolutePosition(head, 0);
    int end = next.styled().getAbsolutePosition(last, lines.get(last).length());
    replace(
        start,
        getAbsolutePosition(lastOld, old.get(lastOld).length()),
        next.styled().subSequence(start, end));
    return last - head + 1;
  }

  private void scrollTo(int line) {
    showParagraphAtTop(Math.max(0, Math.min(line, getParagraphs().size() - 1)));
    // At once, or a text that follows within the frame would not know which lines are in sight.
    layout();
  }

  /** A line's number, and a band that reaches from it across the line while that is marked. */
  private Node gutter(int line) {
    Label number = new Label(Integer.toString(line + 1));
    number.getStyleClass().add("line-number");
    Region band = new Region();
    band.getStyleClass().add("marked");
    band.setManaged(false);
    band.setMouseTransparent(true);
    StackPane gutter =
        new StackPane(number, band) {
          @Override
          protected void layoutChildren() {
            super.layoutChildren();
            band.resize(WIDEST_PANE, getHeight());
          }
        };
    band.visibleProperty()
        .bind(
            shown
                .when(gutter.sceneProperty().isNotNull())
                .map(now -> now.listing().isFrom(line, now.marked())));
    return gutter;
  }
}
