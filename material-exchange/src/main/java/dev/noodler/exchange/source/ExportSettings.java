package dev.noodler.exchange.source;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.json.Json;
import dev.noodler.presets.library.LibrarySettings;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a library's {@code noodler.json} says about exporting to one target.
 *
 * @param excluded files and folders, absolute
 * @param fingerprint what the target made of its own settings
 */
public record ExportSettings(Path root, Roots roots, List<Path> excluded, String fingerprint) {
  private static final String EXCLUDE = "exclude";

  /**
   * Reads the settings, which need not exist.
   *
   * @param targets the names of all targets, of which the others' settings are passed over
   * @param own reads the target's own settings, and gives a text that changes with them
   */
  public static Result<ExportSettings> load(
      Path root, String target, List<String> targets, Function<Fields, String> own) {
    Path file = MaterialLibrary.settingsOf(root);
    return LibrarySettings.load(root)
        .flatMap(
            document -> {
              List<Diagnostic> problems = new ArrayList<>();
              Fields all = new Fields(document, problems, document.root(), "the settings");
              Fields export = all.child("export");
              Fields ofTarget = export.child(target);
              List<Path> excluded = new ArrayList<>(paths(root, export, EXCLUDE));
              excluded.addAll(paths(root, ofTarget, EXCLUDE));
              ExportSettings settings =
                  new ExportSettings(
                      root,
                      new Roots(root, paths(root, all, "assetRoots")),
                      excluded,
                      own.apply(ofTarget));
              warnOfStrangers(export, targets);
              ofTarget.rest();
              return Result.unlessErrors(problems, () -> settings);
            })
        .in(file);
  }

  public boolean excludes(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return excluded.stream().anyMatch(whole::startsWith);
  }

  private static void warnOfStrangers(Fields export, List<String> targets) {
    List<String> known = Stream.concat(Stream.of(EXCLUDE), targets.stream()).toList();
    export
        .members()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                export.warning(
                    value,
                    "the key \""
                        + key
                        + "\" is not known and has no effect. Use one of: "
                        + String.join(", ", known)
                        + "."
                        + Spelling.hint(key, known));
              }
            });
  }

  private static List<Path> paths(Path root, Fields fields, String key) {
    List<Path> paths = new ArrayList<>();
    for (Json item : fields.items(key)) {
      if (!(item instanceof Json.Text text)) {
        fields.error(item, "each of \"" + key + "\" must be a path, in quotes.");
        continue;
      }
      try {
        Path path = AssetPaths.resolve(root, text.value()).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
          fields.warning(
              item, "there is no file or folder " + path + ". The path is relative to this file.");
        }
        paths.add(path);
      } catch (InvalidPathException e) {
        fields.error(item, item + " is not a path on this system.");
      }
    }
    return paths;
  }
}
