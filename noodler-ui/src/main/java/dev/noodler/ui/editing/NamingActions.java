package dev.noodler.ui.editing;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.layout.Vacancy;
import dev.noodler.ui.search.Landmark;
import dev.noodler.ui.search.NameBox;
import dev.noodler.ui.search.SearchBox;
import dev.noodler.ui.subgraph.Subgraphs;
import dev.noodler.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;

/** The edits that ask for a name first, and finding a node by its name. */
final class NamingActions {
  /** Canvas units from a pin to the end of a portal beside it. */
  private static final int GAP = 30;

  private final Document document;
  private final GraphPane canvas;
  private final Workspace workspace;
  private final Subgraphs subgraphs;

  NamingActions(Document document, GraphPane canvas, Workspace workspace, Subgraphs subgraphs) {
    this.document = document;
    this.canvas = canvas;
    this.workspace = workspace;
    this.subgraphs = subgraphs;
  }

  /** Lists the nodes and frames, and shows each one as it is highlighted. */
  void find() {
    List<Landmark> all = Landmark.all(document.graph());
    SearchBox<Landmark> box =
        new SearchBox<>(
            "Find in this graph",
            typed -> Landmark.matching(all, typed),
            found -> {
              canvas.dismiss();
              canvas.reveal(found.nodes());
            },
            canvas::dismiss);
    box.getStyleClass().add("find");
    box.onHighlight(found -> canvas.reveal(found.nodes()));
    canvas.show(box, new Point2D(4, 4));
  }

  void collapse() {
    Set<String> ids = canvas.chosen();
    subgraphs
        .obstacle(ids)
        .ifPresentOrElse(
            workspace::notify,
            () -> ask("Name the new subgraph", "", name -> subgraphs.collapse(present(ids), name)));
  }

  /** Renames a node, or the parameter or portal that it reads, since that is the name it shows. */
  void rename(String id) {
    Node node = document.graph().node(id).orElseThrow();
    Optional<String> parameter =
        node.parameterName().filter(document.graph().parameters()::containsKey);
    String named = node.portal().filter(document.graph().nodes()::containsKey).orElse(id);
    askFor(
        id,
        parameter.isPresent() ? "Rename the parameter" : "Rename",
        parameter.orElse(named),
        name -> {
          Result<Graph> renamed =
              parameter.isPresent()
                  ? ParameterEdits.rename(document.graph(), parameter.get(), name)
                  : Edits.rename(document.graph(), named, name);
          renamed
              .value()
              .ifPresent(
                  graph -> {
                    document.edit("Rename", graph);
                    document.select(List.of(graph.nodes().containsKey(id) ? id : name));
                  });
          return renamed.diagnostics().stream().findFirst().map(Diagnostic::message);
        });
  }

  /** Replaces some of an output's wires, named by their inputs, with a portal. */
  void openPortal(PinId output, List<PinId> inputs) {
    int outputs = canvas.diagram().box(output.node()).orElseThrow().face().outputs().size();
    Wire source = Wiring.from(output.node(), output.name(), outputs);
    Vacancy room = new Vacancy(canvas.diagram());
    Position at = beside(output, GAP, room);
    List<Portals.Reader> readers =
        inputs.stream()
            .map(
                input ->
                    new Portals.Reader(
                        input.node(), input.name(), beside(input, -GAP - Face.PORTAL_WIDTH, room)))
            .toList();
    askFor(
        output.node(),
        "Name the portal",
        Portals.freshName(document.graph(), source),
        name -> {
          if (name.isEmpty() || name.contains(".") || document.graph().nodes().containsKey(name)) {
            return Optional.of("A portal needs a name that no node has, with no dot.");
          }
          document.edit(
              "Add Portal",
              Portals.open(document.graph(), name, source, at, readers, new Random()));
          document.select(List.of(name));
          return Optional.empty();
        });
  }

  private Position beside(PinId pin, int shift, Vacancy room) {
    Point2D centre = canvas.diagram().centreOf(pin).orElseThrow();
    return room.claim(
        new Position((int) centre.getX() + shift, (int) centre.getY() - Face.ROW / 2),
        Face.PORTAL_WIDTH,
        Face.ROW);
  }

  private Set<String> present(Set<String> ids) {
    return ids.stream().filter(document.graph().nodes()::containsKey).collect(Collectors.toSet());
  }

  private void askFor(
      String id, String prompt, String suggestion, Function<String, Optional<String>> take) {
    Position at = canvas.diagram().box(id).orElseThrow().at();
    canvas.show(
        guarded(prompt, suggestion, take), canvas.view().toPixel(new Point2D(at.x(), at.y())));
  }

  private void ask(String prompt, String suggestion, Function<String, Optional<String>> take) {
    canvas.show(guarded(prompt, suggestion, take), canvas.pointer());
  }

  /** A reload or an undo can change the graph while the artist types. */
  private NameBox guarded(
      String prompt, String suggestion, Function<String, Optional<String>> take) {
    Graph asked = document.graph();
    return new NameBox(
        prompt,
        suggestion,
        name ->
            asked.equals(document.graph())
                ? take.apply(name)
                : Optional.of("The graph has changed meanwhile. Press Escape, and try again."),
        canvas::dismiss);
  }
}
