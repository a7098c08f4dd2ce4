package dev.noodler.graph.file;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The folders of one user. None need exist.
 *
 * @param config for settings
 * @param state for unsaved work, which no cleaner of caches may remove
 * @param cache for what can be made again
 */
public record UserFolders(Path config, Path state, Path cache) {
  /** Where this system expects them. */
  public static UserFolders usual() {
    return usual(System.getenv());
  }

  /** The same, by other variables than this process has. */
  public static UserFolders usual(Map<String, String> environment) {
    return of(
        System.getProperty("os.name", ""),
        environment,
        Path.of(System.getProperty("user.home", "")));
  }

  /** All three in one folder. */
  public static UserFolders in(Path folder) {
    return new UserFolders(folder, folder, folder);
  }

  /** Where the system of this name expects them, for the account with this home folder. */
  public static UserFolders of(String system, Map<String, String> environment, Path account) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
    Optional<Path> chosen = variable.apply("NOODLER_USER_DIR");
    if (chosen.isPresent()) {
      return in(chosen.get());
    }
    if (system.startsWith("Windows")) {
      Path roaming = variable.apply("APPDATA").orElse(account.resolve("AppData/Roaming"));
      Path local = variable.apply("LOCALAPPDATA").orElse(account.resolve("AppData/Local"));
      return new UserFolders(
          roaming.resolve("Noodler"), local.resolve("Noodler"), local.resolve("Noodler"));
    }
    Path home = variable.apply("HOME").orElse(account);
    if (system.startsWith("Mac")) {
      Path support = home.resolve("Library/Application Support/Noodler");
      return new UserFolders(support, support, home.resolve("Library/Caches/Noodler"));
    }
    return new UserFolders(
        variable.apply("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("noodler"),
        variable.apply("XDG_STATE_HOME").orElse(home.resolve(".local/state")).resolve("noodler"),
        variable.apply("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("noodler-editor"));
  }

  public Path settings() {
    return config.resolve("settings.json");
  }

  public Path recovery() {
    return state.resolve("recovery");
  }

  public Path thumbnails() {
    return cache.resolve("thumbnails");
  }

  public Path costs() {
    return cache.resolve("costs");
  }

  public Path exports() {
    return cache.resolve("exports");
  }
}
