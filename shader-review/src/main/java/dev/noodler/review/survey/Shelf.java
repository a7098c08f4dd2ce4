package dev.noodler.review.survey;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.budget.Budgets;
import dev.noodler.review.cache.Key;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.Measurer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A library as a survey finds it, and what the cache has of its materials. */
final class Shelf {
  private final Path root;
  private final Path nodes;
  private final Measurer measurer;
  private final Result<Budgets> budgets;
  private final Key ingredients;
  private @Nullable MaterialLibrary library;

  /** Whether the nodes that were loaded are those of {@link #ingredients}. */
  private boolean steady;

  Shelf(Path root, Measurer measurer) {
    this.root = root;
    this.nodes = MaterialLibrary.nodesOf(root).toAbsolutePath().normalize();
    this.measurer = measurer;
    this.budgets = Budgets.load(root);
    this.ingredients = Ingredients.of(root);
  }

  /** It is opened on first use, since parsing the nodes would be most of a run from the cache. */
  synchronized MaterialLibrary library() {
    if (library == null) {
      library = MaterialLibrary.of(root);
      steady = Ingredients.of(root).equals(ingredients);
    }
    return library;
  }

  /** What is wrong in the budgets' settings. */
  List<Diagnostic> diagnostics() {
    return budgets.diagnostics();
  }

  /** None if their settings have errors. */
  Budgets budgets() {
    return budgets.value().orElse(Budgets.NONE);
  }

  boolean isNodeFile(Path file) {
    return file.toAbsolutePath().normalize().startsWith(nodes);
  }

  /** What was kept for a material of this text, unless it now lacks a texture. */
  Optional<Findings> recall(Path file, String text) {
    return measurer
        .knownDriver()
        .filter(driver -> !isNodeFile(file))
        .map(driver -> key(driver.value().orElse(""), text))
        .flatMap(key -> measurer.cache().get(key, in -> Findings.read(in, measurer.chip())))
        .filter(found -> found.textures().stream().allMatch(path -> isThere(file, path)));
  }

  /** Figures that the driver failed to give serve only those who have no driver. */
  synchronized void keep(Path file, String text, Findings findings) {
    if (steady && !isNodeFile(file)) {
      String driver = findings.figures().measured().map(Measurement::driver).orElse("");
      measurer.cache().put(key(driver, text), findings::write);
    }
  }

  private Key key(String driver, String text) {
    return Key.of(ingredients.hex(), measurer.chip().family(), driver, text);
  }

  private static boolean isThere(Path material, String path) {
    return AssetPaths.beside(material, path).filter(Files::isRegularFile).isPresent();
  }
}
