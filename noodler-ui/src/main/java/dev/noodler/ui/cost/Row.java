package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One line of the cost table: an estimate.
 *
 * @param name a node's id, or an emitter's name
 * @param type a node's type, or the name of an emitter's material
 * @param share of the stage's cycles, from 0 to 1; for an emitter, of those of the dearest
 */
record Row(Kind kind, String name, String type, Stage stage, Cost cost, double share) {
  enum Kind {
    NODE,
    EMITTER,
    /** Work that no node in sight is to blame for. */
    REST
  }

  /** The lines of a material's own nodes, or of those inside one of its subgraphs. */
  static List<Row> ofNodes(Priced priced, Optional<Entered> inside) {
    List<Row> rows = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      StageEstimate estimate = priced.estimate().stage(stage);
      double total = estimate.total().cycles();
      Map<Map.Entry<String, String>, Cost> byNode = new LinkedHashMap<>();
      Cost rest = estimate.mesh();
      for (Map.Entry<String, Cost> path : estimate.paths().entrySet()) {
        Optional<Map.Entry<String, String>> node = nodeOn(path.getKey(), priced, inside);
        node.ifPresent(found -> byNode.merge(found, path.getValue(), Cost::plus));
        rest = node.isPresent() ? rest : rest.plus(path.getValue());
      }
      byNode.forEach(
          (node, cost) ->
              rows.add(
                  new Row(
                      Kind.NODE, node.getKey(), node.getValue(), stage, cost, share(cost, total))));
      String name = inside.isPresent() ? "Outside this subgraph" : "The mesh itself";
      rows.add(new Row(Kind.REST, name, "", stage, rest, share(rest, total)));
    }
    return rows;
  }

  /** A line for each emitter and stage. Emitters draw different pixels, so they have no sum. */
  static List<Row> ofEmitters(List<Priced> emitters) {
    List<Row> rows = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      Function<Priced, Cost> total = each -> each.estimate().stage(stage).total();
      double most = emitters.stream().map(total).mapToDouble(Cost::cycles).max().orElse(0);
      for (Priced each : emitters) {
        Cost cost = total.apply(each);
        rows.add(
            new Row(
                Kind.EMITTER, each.emitter(), each.graph().name(), stage, cost, share(cost, most)));
      }
    }
    return rows;
  }

  /**
   * The id and type of the node that a path passes through: the material's own, or the one in a
   * subgraph, at whatever depth and in whichever use of it.
   */
  private static Optional<Map.Entry<String, String>> nodeOn(
      String path, Priced priced, Optional<Entered> inside) {
    Graph graph = priced.graph();
    boolean arrived = inside.isEmpty();
    String rest = path;
    while (true) {
      String id = NodePath.top(rest);
      Optional<String> type = graph.node(id).map(Node::type);
      if (arrived || type.isEmpty()) {
        return type.map(found -> Map.entry(id, found));
      }
      if (id.equals(rest)
          || !(priced.nodes().find(type.get()).orElse(null) instanceof Subgraph subgraph)) {
        return Optional.empty();
      }
      arrived = inside.orElseThrow().is(subgraph);
      graph = subgraph.body();
      rest = rest.substring(id.length() + 1);
    }
  }

  private static double share(Cost cost, double total) {
    return total > 0 ? cost.cycles() / total : 0;
  }
}
