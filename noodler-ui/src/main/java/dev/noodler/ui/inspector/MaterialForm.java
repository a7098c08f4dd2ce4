package dev.noodler.ui.inspector;

import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.Surroundings;
import java.util.Arrays;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The form of the material as a whole: its parameters and its render state. */
final class MaterialForm {
  private MaterialForm() {}

  static void fill(GraphForm form, Surroundings around) {
    form.heading("title", "Material");
    addName(form);
    addTags(form, "");
    SharingRow.ofMaterial(form);
    Label help = Form.label("note", "");
    help.managedProperty().bind(help.textProperty().isNotEmpty());
    form.watch(graph -> help.setText(graph.help()));
    form.add(help);
    ParameterList.fill(form, around);
    new StateRows(form).add(around.isOpen("blend factors"));
    addHelp(form);
  }

  static void addName(GraphForm form) {
    Document document = form.document();
    TextField name =
        form.text(
            new TextField(),
            Graph::name,
            text -> document.edit("Rename Material", document.graph().withName(text.strip())));
    name.setId("material-name");
    form.row("Name", "", name);
  }

  /** {@code more} ends the row's help. */
  static void addTags(GraphForm form, String more) {
    Document document = form.document();
    TextField tags =
        form.text(
            new TextField(),
            graph -> String.join(", ", graph.tags()),
            text ->
                document.edit(
                    "Set Tags",
                    document
                        .graph()
                        .withTags(
                            Arrays.stream(text.split(","))
                                .map(String::strip)
                                .filter(tag -> !tag.isEmpty())
                                .distinct()
                                .toList())));
    tags.setId("material-tags");
    tags.setPromptText("for budgets, as in: hero, water");
    form.row("Tags", "Words between commas, by which noodler.json sets budgets." + more, tags);
  }

  static void addHelp(GraphForm form) {
    Document document = form.document();
    form.prose(
        "Help",
        "material-help",
        Graph::help,
        text -> document.edit("Set Help", document.graph().withHelp(text.strip())));
  }
}
