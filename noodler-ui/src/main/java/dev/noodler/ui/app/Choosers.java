package dev.noodler.ui.app;

import dev.noodler.ui.viewport.Viewport;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the artist for files, starting from a folder. Empty means that they cancelled. */
interface Choosers extends Viewport.Pickers {
  Optional<Path> materialToOpen(Path folder);

  /** Where to save. Replacing a file has been agreed to. */
  Optional<Path> materialToSave(Path folder, String name);

  List<Path> documentsToImport(Path folder);

  Optional<Path> library(Path folder);

  Optional<Path> exportFolder(Path folder);

  Optional<Path> image(Path folder);
}
