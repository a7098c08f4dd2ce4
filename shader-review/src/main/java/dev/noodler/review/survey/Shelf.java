package dev.noodler.review.survey;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.budget.Budgets;
import dev.noodler.review.cache.Key;
import dev.noodler.review.measure.Measurer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * A library as a survey found it.
 *
 * @param ingredients empty if they changed while the library was being read
 */
record Shelf(MaterialLibrary library, Result<Budgets> budgets, Optional<Key> ingredients) {
  static Shelf open(Path root) {
    Key before = Ingredients.of(root);
    MaterialLibrary library = MaterialLibrary.of(root);
    return new Shelf(
        library, Budgets.load(root), Optional.of(Ingredients.of(root)).filter(before::equals));
  }

  Budget budget(Path file, Graph graph, Chip chip) {
    return budgets.value().orElse(Budgets.NONE).of(file, graph.tags(), chip);
  }

  /**
   * The key of a material's figures. There is none if it has another library's nodes, or lacks a
   * texture, which only a build reports.
   */
  Optional<Key> key(Path file, MaterialLibrary.Whole whole, Measurer measurer) {
    boolean hasTextures =
        whole.graph().parameters().values().stream()
            .allMatch(
                each ->
                    !(each instanceof Parameter.Texture texture) || isThere(file, texture.path()));
    if (!hasTextures || !whole.nodes().equals(library.nodes()) || library.isNodeFile(file)) {
      return Optional.empty();
    }
    return ingredients.map(
        key ->
            Key.of(
                key.hex(),
                measurer.chip().family(),
                measurer.driver().value().orElse(""),
                GraphFiles.format(whole.graph().withLayout(Map.of()))));
  }

  private static boolean isThere(Path material, String path) {
    try {
      return path.isEmpty() || Files.isRegularFile(material.resolveSibling(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
