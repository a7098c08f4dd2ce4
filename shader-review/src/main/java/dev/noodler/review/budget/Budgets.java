package dev.noodler.review.budget;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.presets.library.LibrarySettings;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code "budgets"} of one library. */
public final class Budgets {
  public static final Budgets NONE = new Budgets(Path.of(""), Map.of(), Map.of());

  private final Path root;
  private final Map<Chip, Rules> rules;
  private final Map<Path, String> waivers;

  Budgets(Path root, Map<Chip, Rules> rules, Map<Path, String> waivers) {
    this.root = root.toAbsolutePath().normalize();
    this.rules = Map.copyOf(rules);
    this.waivers = Map.copyOf(waivers);
  }

  /** Those of the library with this root, which need have no settings. */
  public static Result<Budgets> load(Path root) {
    Path file = MaterialLibrary.settingsOf(root);
    return Files.exists(file)
        ? LibrarySettings.load(root).flatMap(document -> BudgetReader.read(root, document)).in(file)
        : Result.of(NONE);
  }

  /** A warning for each tag that has no budget, but is spelt much like one that has. */
  public List<Diagnostic> slips(Path material, List<String> tags) {
    List<String> known =
        rules.values().stream().flatMap(each -> each.tags().keySet().stream()).toList();
    List<Diagnostic> slips = new ArrayList<>();
    for (String tag : tags) {
      String hint = known.contains(tag) ? "" : Spelling.hint(tag, known);
      if (!hint.isEmpty()) {
        slips.add(
            Diagnostic.warning(
                new Place.InFile(material.toString()),
                "no budget names the tag \""
                    + tag
                    + "\"."
                    + hint
                    + " If not, give it an empty budget, {}."));
      }
    }
    return slips;
  }

  /** What holds for a material with these tags, or for one that the effect in this file draws. */
  public Budget of(Path file, Collection<String> tags, Chip chip) {
    Path whole = file.toAbsolutePath().normalize();
    Path inside = whole.startsWith(root) ? root.relativize(whole) : whole;
    return new Budget(
        rules.getOrDefault(chip, Rules.NONE).of(inside, tags),
        Optional.ofNullable(waivers.get(inside)));
  }
}
