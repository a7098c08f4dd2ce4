package dev.noodler.ui.app;

import dev.noodler.graph.file.UserFolders;
import dev.noodler.ui.settings.Settings;
import java.util.Map;

/**
 * One user's folders and settings, with the threads that read and write them.
 *
 * @param environment the variables that say which driver measures costs, and where its cache is
 */
record Profile(
    UserFolders folders,
    Settings settings,
    Memory memory,
    Workers workers,
    Map<String, String> environment) {
  /** Reads the settings on this thread. */
  static Profile in(UserFolders folders, Map<String, String> environment) {
    Workers workers = new Workers();
    Settings settings = new Settings(folders.settings(), workers.writer());
    return new Profile(folders, settings, new Memory(settings), workers, environment);
  }
}
