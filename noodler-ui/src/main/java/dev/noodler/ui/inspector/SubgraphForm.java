package dev.noodler.ui.inspector;

import dev.noodler.codegen.node.PinEdits;
import dev.noodler.codegen.node.SubgraphPin;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Reorder;
import dev.noodler.ui.form.Surroundings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The form of a subgraph as a whole: what its users see of it. */
final class SubgraphForm {
  private static final String CATEGORY = "category";

  private SubgraphForm() {}

  /** Whether a document is a subgraph. */
  static boolean suits(Document document) {
    return document.home().library().isNodeFile(document.home().file());
  }

  /** All that decides which controls the form has. */
  static List<?> shape(Document document) {
    Graph graph = document.graph();
    return List.of(
        ParameterList.shape(graph),
        Arrays.stream(SubgraphPin.values())
            .flatMap(kind -> PinEdits.ids(graph, kind).stream())
            .map(
                id ->
                    List.of(
                        id,
                        PinEdits.name(graph, id),
                        PinRows.defaultPin(document, id)
                            .map(pin -> InputRow.shape(graph.node(id).orElseThrow(), pin))))
            .toList());
  }

  static void fill(GraphForm form, Surroundings around) {
    Document document = form.document();
    form.heading("title", "Subgraph");
    TextField category =
        form.text(
            new TextField(),
            graph -> graph.other().text(CATEGORY).orElse(""),
            text -> {
              Json.Obj other = document.graph().other();
              document.edit(
                  "Set Category",
                  document
                      .graph()
                      .withOther(
                          text.isBlank()
                              ? other.without(CATEGORY)
                              : other.with(CATEGORY, text.strip())));
            });
    category.setPromptText("Custom");
    form.row("Category", "Where it is in the palette.", category);
    addPins(form, around, SubgraphPin.INPUT, "Inputs");
    addPins(form, around, SubgraphPin.OUTPUT, "Outputs");
    // A subgraph may have none, and this is where they are removed.
    if (!document.graph().parameters().isEmpty()) {
      ParameterList.fill(form, around);
    }
    MaterialForm.addHelp(form);
  }

  private static void addPins(GraphForm form, Surroundings around, SubgraphPin kind, String title) {
    Document document = form.document();
    Button add = Icons.button(MaterialDesignP.PLUS, "Add a pin", () -> add(document, kind));
    add.setId("add-" + Keywords.of(kind));
    Reorder order =
        new Reorder(
            (id, group, index) ->
                document.edit("Move Pin", PinEdits.move(document.graph(), id, index)));
    order.heading(form.heading("section", title, add), "");
    PinEdits.ids(document.graph(), kind)
        .forEach(id -> new PinRows(form, id).addToList(order, around));
  }

  /** A new pin goes below the last of its kind, or else at that side of the graph. */
  private static void add(Document document, SubgraphPin kind) {
    Graph graph = document.graph();
    String id = PinEdits.freshId(graph, kind);
    int side = kind == SubgraphPin.INPUT ? -1 : 1;
    Position at =
        PinEdits.ids(graph, kind).stream()
            .flatMap(each -> Stream.ofNullable(graph.layout().get(each)))
            .reduce((first, last) -> last)
            .or(
                () ->
                    graph.layout().values().stream()
                        .max(Comparator.comparingInt(place -> side * place.x()))
                        .map(edge -> new Position(edge.x() + side * (Face.WIDTH + 60), edge.y())))
            .orElse(new Position(0, 0));
    Graph added = Edits.move(PinEdits.add(graph, kind, id), Map.of(id, at));
    document.edit("Add Pin", Promotions.withRoom(document, added, id));
  }
}
