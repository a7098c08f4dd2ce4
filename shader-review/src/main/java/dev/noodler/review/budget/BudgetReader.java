package dev.noodler.review.budget;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads {@code "budgets"}. An unknown key inside is an error, since it would let anything pass. */
final class BudgetReader {
  private static final String WAIVERS = "waivers";
  private static final String REASON = "reason";

  private final Path root;

  private BudgetReader(Path root) {
    this.root = root;
  }

  static Result<Budgets> read(Path root, JsonDocument document) {
    if (!(document.root() instanceof Json.Obj)) {
      Diagnostic ignored =
          Diagnostic.warning(
              Place.WHOLE, "the settings have no effect, since they are not an object, in { }.");
      return Result.unlessErrors(List.of(ignored), () -> Budgets.NONE);
    }
    List<Diagnostic> problems = new ArrayList<>();
    Fields settings = new Fields(document, problems, document.root(), "the settings");
    Budgets budgets = new BudgetReader(root).budgets(settings.child("budgets"));
    problems.sort(
        Comparator.comparingInt(
            problem -> problem.place() instanceof Place.InText at ? at.line() : 0));
    return Result.unlessErrors(problems, () -> budgets);
  }

  private Budgets budgets(Fields fields) {
    allowOnly(fields, Stream.concat(keywords(Chip.values()).stream(), Stream.of(WAIVERS)).toList());
    Map<Chip, Rules> rules = new EnumMap<>(Chip.class);
    for (Chip chip : Chip.values()) {
      if (fields.get(Keywords.of(chip)).isPresent()) {
        rules.put(chip, rules(fields.child(Keywords.of(chip))));
      }
    }
    return new Budgets(root, rules, waivers(fields.child(WAIVERS)));
  }

  private Rules rules(Fields fields) {
    allowOnly(fields, List.of("default", "folders", "tags"));
    Map<Path, List<Limit>> folders = new HashMap<>();
    Fields byFolder = fields.child("folders");
    for (String name : byFolder.members().keySet()) {
      Optional<Path> folder = path(byFolder, name, "folder", Files::isDirectory, folders.keySet());
      String shown = AssetPaths.withSlashes(folder.map(Path::toString).orElse(name));
      List<Limit> limits = limits(byFolder.child(name), "the folder \"" + shown + "\"");
      folder.ifPresent(path -> folders.put(path, limits));
    }
    Map<String, List<Limit>> tags = new HashMap<>();
    Fields byTag = fields.child("tags");
    for (String tag : byTag.members().keySet()) {
      tags.put(tag, limits(byTag.child(tag), "the tag \"" + tag + "\""));
    }
    return new Rules(limits(fields.child("default"), "the default budget"), folders, tags);
  }

  private static List<Limit> limits(Fields fields, String rule) {
    allowOnly(fields, keywords(Stage.values()));
    List<Limit> limits = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      String key = Keywords.of(stage);
      if (fields.members().get(key) instanceof Json.Num bare) {
        fields.error(
            bare,
            "a limit must name its figure, as in \"" + key + "\": {\"cycles\": " + bare + "}.");
        continue;
      }
      Fields figures = fields.child(key);
      allowOnly(figures, keywords(Metric.values()));
      for (Metric metric : Metric.values()) {
        Json value = figures.members().get(Keywords.of(metric));
        if (value instanceof Json.Num number
            && number.asDouble() >= 0
            && Double.isFinite(number.asDouble())) {
          limits.add(new Limit(stage, metric, number.asDouble(), rule));
        } else if (value != null) {
          figures.error(value, "\"" + Keywords.of(metric) + "\" must be a number, 0 or more.");
        }
      }
    }
    return limits;
  }

  private Map<Path, String> waivers(Fields fields) {
    Map<Path, String> waivers = new HashMap<>();
    for (Map.Entry<String, Json> entry : fields.members().entrySet()) {
      String reason = "";
      if (entry.getValue() instanceof Json.Obj waiver) {
        allowOnly(fields.child(entry.getKey()), List.of(REASON));
        reason = waiver.text(REASON).orElse("").strip();
      }
      if (reason.isEmpty()) {
        fields.error(
            entry.getValue(),
            "the waiver of \""
                + entry.getKey()
                + "\" needs a reason, as in {\"reason\": \"Seen in one cutscene.\"}.");
      }
      Optional<Path> file =
          path(fields, entry.getKey(), "file", Files::isRegularFile, waivers.keySet());
      if (file.isPresent()) {
        waivers.put(file.get(), reason);
      }
    }
    return waivers;
  }

  /** The path that a key names, from the root. One that is not there is only warned of. */
  private Optional<Path> path(
      Fields fields, String name, String kind, Predicate<Path> isThere, Set<Path> taken) {
    Json at = fields.get(name).orElseThrow();
    Path path;
    try {
      Path written = Path.of(AssetPaths.withSlashes(name)).normalize();
      Path whole = root.toAbsolutePath().normalize();
      path =
          written.getRoot() == null
              ? whole.relativize(AssetPaths.resolve(whole, name).normalize())
              : written;
    } catch (InvalidPathException e) {
      fields.error(at, "\"" + name + "\" is not a path on this system.");
      return Optional.empty();
    }
    if (path.getRoot() != null || path.startsWith("..") || path.toString().isEmpty()) {
      fields.error(
          at,
          "\"" + name + "\" must be a " + kind + " inside the library, as a path from its root.");
    } else if (taken.contains(path)) {
      fields.error(at, "the " + kind + " \"" + name + "\" is named twice. Remove one.");
    } else if (!isThere.test(root.resolve(path))) {
      String[] beside = root.resolve(path).toAbsolutePath().resolveSibling("").toFile().list();
      String hint =
          Spelling.hint(
              String.valueOf(path.getFileName()), beside == null ? List.of() : List.of(beside));
      fields.warning(
          at, "the library has no " + kind + " \"" + name + "\", so this has no effect." + hint);
    }
    return Optional.of(path);
  }

  private static void allowOnly(Fields fields, List<String> keys) {
    fields
        .members()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                String hint = Spelling.hint(key, keys);
                fields.error(
                    value,
                    "the key \""
                        + key
                        + "\" is not known here."
                        + (hint.isEmpty()
                            ? " Use one of: " + String.join(", ", keys) + "."
                            : hint));
              }
            });
  }

  private static List<String> keywords(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Keywords::of).toList();
  }
}
