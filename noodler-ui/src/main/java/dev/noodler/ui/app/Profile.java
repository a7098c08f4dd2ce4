package dev.noodler.ui.app;

import dev.noodler.graph.file.UserFolders;
import dev.noodler.ui.settings.Settings;

/** One user's folders and settings, with the threads that read and write them. */
record Profile(UserFolders folders, Settings settings, Memory memory, Workers workers) {
  /** Reads the settings on this thread. */
  static Profile in(UserFolders folders) {
    Workers workers = new Workers();
    Settings settings = new Settings(folders.settings(), workers.writer());
    return new Profile(folders, settings, new Memory(settings), workers);
  }
}
