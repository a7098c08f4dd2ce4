package dev.noodler.ui.inspector;

import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.ParameterKind;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.form.Reorder;
import dev.noodler.ui.form.Surroundings;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;

/** The material's parameters, in their groups and their order. */
final class ParameterList {
  private ParameterList() {}

  /** All that decides which controls the list has. */
  static List<?> shape(Graph graph) {
    return graph.parameters().entrySet().stream()
        .map(
            each ->
                List.of(
                    each.getKey(), each.getValue().group(), ParameterRows.shape(each.getValue())))
        .toList();
  }

  static void fill(GraphForm form, Surroundings around) {
    Document document = form.document();
    Reorder order =
        new Reorder(
            (name, group, index) ->
                document.edit(
                    "Move Parameter", ParameterEdits.move(document.graph(), name, group, index)));
    MenuButton add =
        Choices.menu(
            "Add",
            List.of(ParameterKind.values()),
            ParameterKind::label,
            kind -> {
              around.isOpen("parameter " + kind.freshName(document.graph())).set(true);
              document.edit("Add Parameter", kind.addTo(document.graph()));
            });
    add.setId("add-parameter");
    order.heading(form.heading("section", "Parameters", add), "");
    if (document.graph().parameters().isEmpty()) {
      form.note(
          "Parameters are the values and textures that a game can change. Add one here, or select a node and promote one of its inputs.");
    }
    ParameterEdits.groups(document.graph().parameters())
        .forEach(
            (group, names) -> {
              if (!group.isEmpty()) {
                order.heading(form.heading("group", title(form, group)), group);
              }
              names.forEach(name -> new ParameterRows(form, around, name).addToList(order, group));
            });
  }

  private static TextField title(GraphForm form, String group) {
    Document document = form.document();
    TextField title =
        form.text(
            new TextField(),
            graph -> group,
            text ->
                document.edit(
                    "Rename Group",
                    ParameterEdits.renameGroup(document.graph(), group, text.strip())));
    title.getStyleClass().add("group");
    return title;
  }
}
