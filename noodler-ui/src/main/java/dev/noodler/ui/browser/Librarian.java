package dev.noodler.ui.browser;

import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Does what the browser is asked for. */
public interface Librarian {
  /** Shows a file in the tab that the next glance will replace. */
  void glanceAt(Path file);

  void open(Path file);

  /** Asks for a folder, and makes it the open library. */
  void chooseLibrary();

  /** What can be made in a folder, or in the open library if none is given. */
  List<Command> makers(Optional<Path> folder);

  /** What can be made from a file, or done to it. */
  List<Command> commands(Path file, FileKind kind);
}
