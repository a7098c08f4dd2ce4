package dev.noodler.review.compare;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.presets.library.Build;
import dev.noodler.review.advice.Advice;
import dev.noodler.review.advice.Adviser;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.survey.Costs;
import dev.noodler.review.survey.MaterialCost;
import dev.noodler.review.survey.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A material, or an effect's emitter, in one state of a library.
 *
 * @param name from the reviewed folder
 * @param parent what an instance or an emitter takes its graph from
 * @param built empty if it is broken
 * @param problems why it is broken
 * @param definitions by node type, the library's files that define it, with their checksums
 * @param textures by parameter, the checksum of its image
 * @param overrides an instance's own
 */
public record Reading(
    String name,
    Subject subject,
    Optional<String> parent,
    Optional<Built> built,
    List<Diagnostic> problems,
    Map<String, Map<String, Long>> definitions,
    Map<String, Long> textures,
    Map<String, ?> overrides) {
  /** What there is of one that compiles. */
  public record Built(
      MaterialCost cost, CheckReport report, Shader shader, NodeDefinitions nodes) {}

  static Reading of(MaterialCost cost, Path folder, Sources sources) {
    Build build = cost.build();
    if (!build.shader().isOk()) {
      return of(new Costs.Failure(cost.subject(), build.shader().diagnostics()), folder);
    }
    Path file = cost.material();
    Graph own = GraphFiles.load(file).value().orElse(Graph.EMPTY);
    Optional<Instance> instance = Optional.ofNullable(own.instance());
    NodeDefinitions nodes = cost.nodes();
    return new Reading(
        cost.subject().name(folder),
        cost.subject(),
        cost.subject().emitter().isPresent()
            ? Optional.of(sources.nameOf(file))
            : instance.map(it -> sources.nameOf(AssetPaths.resolveSibling(file, it.parent()))),
        Optional.of(new Built(cost, build.report(), build.shader().orElseThrow(), nodes)),
        List.of(),
        sources.ofNodes(file, cost.graph(), nodes),
        sources.ofTextures(file, cost.graph()),
        instance.map(Instance::overrides).orElse(Map.of()));
  }

  static Reading of(Costs.Failure failure, Path folder) {
    return new Reading(
        failure.subject().name(folder),
        failure.subject(),
        Optional.empty(),
        Optional.empty(),
        failure.diagnostics(),
        Map.of(),
        Map.of(),
        Map.of());
  }

  public Path file() {
    return subject.file();
  }

  public boolean isBroken() {
    return built.isEmpty();
  }

  public Optional<MaterialCost> cost() {
    return built.map(Built::cost);
  }

  public Optional<Figures> figures() {
    return cost().map(MaterialCost::figures);
  }

  /** With every override applied. */
  public Graph graph() {
    return cost().map(MaterialCost::graph).orElse(Graph.EMPTY);
  }

  /** A node's estimated cycles in both stages. */
  public double cyclesOf(String node) {
    return cyclesOf(node, Stage.VERTEX) + cyclesOf(node, Stage.FRAGMENT);
  }

  public double cyclesOf(String node, Stage stage) {
    return figures().map(it -> it.estimate().stage(stage).of(node).cycles()).orElse(0.0);
  }

  /** It is built again for this, since a large library's builds would fill the memory. */
  public List<Advice> advice(Chip chip) {
    return built.map(it -> Adviser.advise(it.cost().build(), it.nodes(), chip)).orElse(List.of());
  }

  List<String> code() {
    return built.stream()
        .flatMap(it -> it.shader().files().stream())
        .map(ShaderText::text)
        .toList();
  }
}
