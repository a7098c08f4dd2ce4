package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.node.PinEdits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.Faces;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a document's constants into parameters, or in a subgraph into inputs, and back. */
public final class Promotions {
  static final String DEMOTE = "Convert to Constant";

  /** In canvas units, the least room between a new node and the one above it. */
  private static final int GAP = 22;

  private Promotions() {}

  /** The command that promotes an input, if it holds a constant. */
  public static Optional<Command> promote(Document document, String id, String pin) {
    return canPromote(document, id, pin)
        ? Optional.of(Command.of(label(document), () -> run(document, id, pin)))
        : Optional.empty();
  }

  /** The command that makes a constant of the parameter that a node reads, if it is a number. */
  public static Optional<Command> demote(Document document, String id, Workspace workspace) {
    return document
        .graph()
        .node(id)
        .flatMap(Node::parameterName)
        .filter(name -> document.graph().parameters().get(name) instanceof Parameter.Numeric)
        .map(
            name ->
                Command.of(
                    DEMOTE,
                    () -> {
                      Result<Graph> demoted = demoted(document, name);
                      demoted.value().ifPresent(graph -> document.edit(DEMOTE, graph));
                      demoted.diagnostics().forEach(why -> workspace.notify(why.toString()));
                    }));
  }

  static boolean canPromote(Document document, String id, String pin) {
    return document.graph().node(id).flatMap(PinEdits::kindOf).isEmpty()
        && ParameterEdits.canPromote(document.graph(), document.report(), id, pin);
  }

  static String label(Document document) {
    return SubgraphForm.suits(document) ? "Promote to Input" : "Promote to Parameter";
  }

  static void run(Document document, String id, String pin) {
    ParameterEdits.promote(document.graph(), document.report(), id, pin)
        .value()
        .ifPresent(
            graph -> {
              String reader =
                  ((Wire) requireNonNull(graph.node(id).orElseThrow().inputs().get(pin))).node();
              Graph promoted =
                  SubgraphForm.suits(document) ? PinEdits.fromParameter(graph, reader) : graph;
              document.edit(label(document), withRoom(document, promoted, reader));
            });
  }

  static Result<Graph> demoted(Document document, String name) {
    return ParameterEdits.demote(document.graph(), document.report(), name);
  }

  /** Moves a new node down until it covers no other. */
  static Graph withRoom(Document document, Graph graph, String id) {
    Map<String, Face> faces =
        Faces.of(graph, document.home().library().check(document.home().file(), graph), Set.of());
    Position start = graph.layout().getOrDefault(id, new Position(0, 0));
    int height = requireNonNull(faces.get(id)).height();
    int y = start.y();
    List<Map.Entry<String, Position>> column =
        graph.layout().entrySet().stream()
            .filter(each -> !each.getKey().equals(id) && faces.containsKey(each.getKey()))
            .filter(each -> Math.abs(each.getValue().x() - start.x()) < Face.WIDTH + GAP)
            .sorted(Comparator.comparingInt(each -> each.getValue().y()))
            .toList();
    for (Map.Entry<String, Position> other : column) {
      int top = other.getValue().y();
      if (top < y + height + GAP) {
        y = Math.max(y, top + requireNonNull(faces.get(other.getKey())).height() + GAP);
      }
    }
    return Edits.move(graph, Map.of(id, new Position(start.x(), y)));
  }
}
