package dev.noodler.ui.build;

import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.probe.Probe;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The graph that previews are made from: a document's own, or for an instance its ancestor's.
 *
 * @param checked it has no ends if the graph is broken, but its sound nodes can still be shown
 * @param folder what its textures' paths are relative to
 */
public record Subject(CheckedGraph checked, NodeDefinitions nodes, Path folder) {
  /** Of a revision that is no instance. This does no work. */
  static Subject of(Revision revision) {
    Home home = revision.home();
    return new Subject(revision.report().soundPart(), home.library().nodes(), home.folder());
  }

  /** Of any graph. This checks it, and may read files. */
  public static Optional<Subject> load(Home home, Graph graph) {
    return home.library()
        .resolve(home.file(), graph)
        .value()
        .map(
            whole -> {
              CheckReport report =
                  graph.instance() == null
                      ? home.library().check(home.file(), graph)
                      : TypeChecker.check(whole.graph(), whole.nodes());
              return new Subject(report.soundPart(), whole.nodes(), home.folder());
            });
  }

  public Graph graph() {
    return checked.graph();
  }

  /** The id of the material's output node, unless this is a subgraph or is broken. */
  public Optional<String> output() {
    return checked.ends().stream()
        .filter(id -> checked.node(id).signature().isMaterialOutput())
        .findFirst();
  }

  /** The material, or a subgraph's main output; nothing if the graph is broken. */
  Optional<Showing> whole() {
    List<String> ends = checked.ends();
    if (ends.isEmpty() || output().isPresent()) {
      return output().map(any -> new Showing.Material());
    }
    String end = ends.contains(OutputPin.MAIN) ? OutputPin.MAIN : ends.get(0);
    return Optional.of(new Showing.Pins(List.of(new Wire(end, "", "")), false));
  }

  /** What a pin carries, if it is there and its node is sound. */
  public Optional<Type> typeOf(Probe.Pin pin) {
    return checked
        .find(pin.node())
        .filter(node -> node.signature().outputIndex(pin.output()) >= 0)
        .map(node -> node.outputs().get(node.signature().outputIndex(pin.output())).type());
  }

  /** The nodes that another subject lacks or has otherwise, or whose parameters differ there. */
  public Set<String> changedSince(Subject before) {
    Set<String> changed = new HashSet<>();
    graph()
        .nodes()
        .forEach(
            (id, node) -> {
              Optional<String> parameter = node.parameterName();
              if (!node.equals(before.graph().nodes().get(id))
                  || !parameter
                      .map(graph().parameters()::get)
                      .equals(parameter.map(before.graph().parameters()::get))) {
                changed.add(id);
              }
            });
    return changed;
  }
}
