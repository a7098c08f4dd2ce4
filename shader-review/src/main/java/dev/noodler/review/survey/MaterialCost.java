package dev.noodler.review.survey;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Budget;
import dev.noodler.review.budget.Verdict;
import dev.noodler.review.measure.Figures;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one material costs as it is drawn, and what it may cost. If its figures come from the cache,
 * its graph and its library's nodes are parsed only when they are asked for.
 */
public final class MaterialCost {
  private final Subject subject;
  private final Path material;
  private final Findings findings;
  private final Budget budget;
  private final Supplier<Source> reader;
  private @Nullable Source source;

  MaterialCost(
      Subject subject, Path material, Findings findings, Budget budget, Supplier<Source> reader) {
    this.subject = subject;
    this.material = material;
    this.findings = findings;
    this.budget = budget;
    this.reader = reader;
  }

  public Subject subject() {
    return subject;
  }

  /** The material's file, which for an emitter is not the subject's. */
  public Path material() {
    return material;
  }

  public Figures figures() {
    return findings.figures();
  }

  public Budget budget() {
    return budget;
  }

  public Verdict verdict() {
    return budget.verdict(figures());
  }

  public List<Breach> breaches() {
    return budget.breaches(figures());
  }

  /** The type of one of its own nodes; empty if it has none with this id. */
  public String typeOf(String node) {
    return findings.types().getOrDefault(node, "");
  }

  /** That of the material. */
  private MaterialLibrary library() {
    return source().library();
  }

  /** With the nodes of its ancestors, and with every override applied. */
  public Graph graph() {
    return source().graph();
  }

  /** Compiles it for Vulkan, anew on each call: a large library's builds would fill the memory. */
  public Build build() {
    return source().builder().get();
  }

  /** The node types of its graph, which for an instance are those of its ancestor's library. */
  public NodeLibrary nodes() {
    return GraphFiles.load(material)
        .flatMap(own -> library().resolve(material, own))
        .map(MaterialLibrary.Whole::nodes)
        .value()
        .orElse(library().nodes());
  }

  private synchronized Source source() {
    if (source == null) {
      source = reader.get();
    }
    return source;
  }
}
