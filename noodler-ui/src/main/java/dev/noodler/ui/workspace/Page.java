package dev.noodler.ui.workspace;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.command.Commands;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;

/** A tab that edits a text file. The window autosaves it, and asks before it lets edits go. */
public interface Page {
  /** Absolute. */
  Path file();

  default String title() {
    return String.valueOf(file().getFileName());
  }

  /** The tab's content. It is asked for the focus when the tab comes to the front. */
  Region node();

  /** What saving would write. */
  ObservableValue<String> text();

  ObservableValue<Boolean> modified();

  /** Replaces the text as an unsaved edit, as recovery does. */
  void edit(String text);

  /** Takes the text that is now on disk, and is then unmodified. */
  void reload(String text);

  /** Writes the file, and returns what went wrong. A failure leaves the old file as it was. */
  List<Diagnostic> save();

  /** Offered while the tab is in front. Undo and Redo belong here; Save and Close do not. */
  default Commands commands() {
    return new Commands();
  }

  /** Called once, when the tab closes. */
  default void close() {}
}
