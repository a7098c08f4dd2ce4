package dev.noodler.review.survey;

import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.budget.Verdict;
import dev.noodler.review.measure.Figures;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one material costs as it is drawn, and what it may cost.
 *
 * @param library that of the material
 * @param material its file, which for an emitter is not the subject's
 * @param graph with the nodes of its ancestors, and with every override applied
 * @param builder what {@link #build} calls
 */
public record MaterialCost(
    Subject subject,
    MaterialLibrary library,
    Path material,
    Graph graph,
    Figures figures,
    Budget budget,
    Supplier<Build> builder) {
  public Verdict verdict() {
    return budget.verdict(figures);
  }

  public List<Breach> breaches() {
    return budget.breaches(figures);
  }

  /** Compiles it for Vulkan, anew on each call: a large library's builds would fill the memory. */
  public Build build() {
    return builder.get();
  }
}
