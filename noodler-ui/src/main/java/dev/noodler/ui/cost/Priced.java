package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Build;
import dev.noodler.review.measure.Figures;
import java.util.Optional;
import java.util.function.Function;

/**
 * One material, compiled as it ships.
 *
 * @param emitter the one that draws it, or empty if it is priced by itself
 * @param answer the driver's, once it has been asked
 */
record Priced(
    String emitter,
    Build build,
    NodeLibrary nodes,
    Estimate estimate,
    Optional<Meter.Answer> answer) {
  Shader shader() {
    return build.shader().orElseThrow();
  }

  /** With its ancestors' nodes and tags. */
  Graph graph() {
    return build.report().result().orElseThrow().graph();
  }

  Figures figures() {
    return new Figures(estimate, answer.flatMap(Meter.Answer::measured));
  }

  Priced answeredBy(Function<Shader, Optional<Meter.Answer>> driver) {
    return answer.isPresent()
        ? this
        : new Priced(emitter, build, nodes, estimate, driver.apply(shader()));
  }
}
