package dev.noodler.presets.library;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows an instance to the graph that it comes from, and applies the overrides on the way back.
 */
final class Instances {
  /**
   * A material with its own nodes.
   *
   * @param graph with every override applied, the tags of the whole chain, and texture paths
   *     relative to the instance
   * @param lineage its file, and then those of its ancestors
   */
  record Resolved(Graph graph, List<Path> lineage) {
    /** The file that holds the nodes. */
    Path source() {
      return lineage.get(lineage.size() - 1);
    }
  }

  /** One file of the chain, and the way to its folder from that of the first. */
  private record Link(Path file, Graph graph, Path way) {}

  private final Function<Path, Result<Graph>> graphs;
  private final List<Link> chain = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  private boolean cyclic;

  private Instances(Function<Path, Result<Graph>> graphs) {
    this.graphs = graphs;
  }

  /** A graph that is no instance comes back as it is. */
  static Result<Resolved> resolve(Path file, Graph graph) {
    return resolve(file, graph, GraphFiles::load);
  }

  static Result<Resolved> resolve(Path file, Graph graph, Function<Path, Result<Graph>> graphs) {
    if (graph.instance() == null) {
      return Result.of(new Resolved(graph, List.of(file)));
    }
    Instances instances = new Instances(graphs);
    instances.follow(new Link(file, graph, Path.of("")));
    return Result.unlessErrors(instances.problems, () -> instances).flatMap(Instances::apply);
  }

  /** The error, if an instance in this file would be its own ancestor. */
  static Optional<Diagnostic> cycleThrough(Path file, Graph graph) {
    Instances instances = new Instances(GraphFiles::load);
    instances.follow(new Link(file, graph, Path.of("")));
    return instances.cyclic
        ? instances.problems.stream().filter(Diagnostic::isError).findFirst()
        : Optional.empty();
  }

  private void follow(Link first) {
    for (Link link = first; link != null; link = parentOf(link)) {
      chain.add(link);
    }
  }

  private @Nullable Link parentOf(Link link) {
    Instance instance = link.graph().instance();
    if (instance == null) {
      return null;
    }
    if (!link.graph().nodes().isEmpty()
        || !link.graph().parameters().isEmpty()
        || !link.graph().state().equals(RenderState.DEFAULT)) {
      return refuse(
          link,
          "an instance takes its nodes, parameters and state from its parent, and can have none of its own. Put values under \"overrides\".");
    }
    if (chain.size() > Limits.FILE_NESTING) {
      return refuse(
          chain.get(0),
          "instances nest deeper here than the limit of " + Limits.FILE_NESTING + ".");
    }
    Optional<Path> file = Assets.existing(link.file(), instance.parent());
    if (file.isEmpty()) {
      return refuse(
          link,
          "the parent \""
              + instance.parent()
              + "\" "
              + Assets.whyMissing(link.file(), instance.parent()));
    }
    List<Path> files = chain.stream().map(each -> Folders.identity(each.file())).toList();
    int earlier = files.indexOf(Folders.identity(file.get()));
    if (earlier >= 0) {
      cyclic = true;
      return refuse(
          link,
          "the instance is its own ancestor: "
              + TypeChecker.describeCycle(
                  files.subList(earlier, files.size()).stream()
                      .map(each -> String.valueOf(each.getFileName()))
                      .toList())
              + ".");
    }
    Result<Graph> parent = graphs.apply(file.get());
    problems.addAll(parent.diagnostics());
    return parent
        .value()
        .map(
            graph ->
                new Link(
                    file.get(),
                    graph,
                    link.way()
                        .resolve(AssetPaths.withSlashes(instance.parent()))
                        .resolveSibling("")))
        .orElse(null);
  }

  private Result<Resolved> apply() {
    List<Diagnostic> found = new ArrayList<>();
    Link base = chain.get(chain.size() - 1);
    Map<String, Parameter> parameters = new LinkedHashMap<>(base.graph().parameters());
    parameters.replaceAll((name, parameter) -> rebased(parameter, base));
    for (int i = chain.size() - 2; i >= 0; i--) {
      Link link = chain.get(i);
      requireNonNull(link.graph().instance())
          .overrides()
          .forEach(
              (name, value) -> {
                Result<Parameter> changed =
                    ParameterEdits.override(parameters, name, value).in(link.file());
                found.addAll(changed.diagnostics());
                changed
                    .value()
                    .ifPresent(parameter -> parameters.put(name, rebased(parameter, link)));
              });
    }
    List<String> tags =
        chain.stream().flatMap(link -> link.graph().tags().stream()).distinct().toList();
    return Result.unlessErrors(
        found,
        () ->
            new Resolved(
                base.graph()
                    .withParameters(parameters)
                    .withName(chain.get(0).graph().name())
                    .withTags(tags),
                chain.stream().map(Link::file).toList()));
  }

  private static Parameter rebased(Parameter parameter, Link from) {
    try {
      return parameter instanceof Parameter.Texture texture && !texture.path().isEmpty()
          ? texture.withPath(
              from.way()
                  .resolve(AssetPaths.withSlashes(texture.path()))
                  .normalize()
                  .toString()
                  .replace(File.separatorChar, '/'))
          : parameter;
    } catch (InvalidPathException e) {
      // The check of the assets reports it.
      return parameter;
    }
  }

  private @Nullable Link refuse(Link link, String message) {
    problems.add(Diagnostic.error(link.file(), message));
    return null;
  }
}
