package dev.noodler.ui.tabs;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.OnDisk;
import dev.noodler.ui.preset.Luggage;
import dev.noodler.ui.recovery.Autosave;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;

/** One open file. */
public interface Tab extends Autosave.Source {
  /** Where it is saved, or would be. */
  Path file();

  /** Whether {@link #file} names it, as is not so of a material that was never saved. */
  boolean isTitled();

  /** Whether it shows a preset, of which only a copy can be saved. */
  ObservableValue<Boolean> preset();

  ObservableValue<String> title();

  ObservableValue<FileKind> kind();

  ObservableValue<OnDisk> onDisk();

  /** What the middle of the window shows. */
  Region node();

  /** Those that it offers while it is in front. */
  List<Commands.Group> commands();

  /** Looks at the file again, and follows it unless that would cost edits. */
  void changedOnDisk();

  /** Takes what the file holds, in place of any edits. */
  void reload();

  /** Goes on with the open copy, whatever the file holds. */
  void keep();

  /**
   * Writes it to the luggage's file, with the presets' files that it needs, and returns what went
   * wrong.
   */
  List<Diagnostic> saveAs(Luggage luggage);

  void close();
}
