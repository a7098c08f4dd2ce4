package dev.noodler.ui.inspector;

import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.ParameterKind;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.field.ValueField;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;

/** The form of the material as a whole: its parameters and its render state. */
final class MaterialForm {
  private MaterialForm() {}

  static List<?> shape(Graph graph) {
    return List.of(
        graph.parameters().entrySet().stream()
            .map(each -> List.of(each.getKey(), ParameterRows.shape(each.getValue())))
            .toList());
  }

  static void fill(Form form, ParameterRows parameters) {
    Document document = form.document();
    form.heading("title", "Material");
    TextField name =
        form.text(
            new TextField(),
            Graph::name,
            text -> document.edit("Rename Material", document.graph().withName(text.strip())));
    name.setId("material-name");
    form.row("Name", "", name);

    Label help = Form.label("note", "");
    help.managedProperty().bind(help.textProperty().isNotEmpty());
    form.watch(graph -> help.setText(graph.help()));
    form.add(help);

    MenuButton add =
        Choices.menu(
            "Add",
            List.of(ParameterKind.values()),
            ParameterKind::label,
            kind -> document.edit("Add Parameter", kind.addTo(document.graph())));
    add.setId("add-parameter");
    form.heading("section", "Parameters", add);
    if (document.graph().parameters().isEmpty()) {
      form.note(
          "Parameters are the values and textures that a game can change. Add one, then find it by name in the search.");
    }
    document.graph().parameters().keySet().forEach(parameters::addBrief);
    addState(form);
    form.prose(
        "Help",
        "material-help",
        Graph::help,
        text -> document.edit("Set Help", document.graph().withHelp(text.strip())));
  }

  private static void addState(Form form) {
    Document document = form.document();
    BiConsumer<String, UnaryOperator<RenderState>> change =
        (label, edit) ->
            document.edit(label, document.graph().withState(edit.apply(document.graph().state())));
    form.heading("section", "Render State");
    form.row(
        "Blend",
        "How a pixel is combined with what is behind it.",
        form.choice(
            List.of(Blend.Preset.values()),
            Labels::title,
            graph -> graph.state().blend().preset().map(Labels::title).orElse("Custom"),
            preset -> change.accept("Set Blend", state -> state.withBlend(preset.blend()))));
    form.row(
        "Cull",
        "The faces that are not drawn.",
        form.choice(
            List.of(RenderState.Cull.values()),
            Labels::title,
            graph -> Labels.title(graph.state().cull()),
            cull -> change.accept("Set Cull", state -> state.withCull(cull))));
    ValueField clip =
        new ValueField(
            Type.FLOAT,
            false,
            form.changes(
                "Set Alpha Clip",
                (graph, value) -> graph.withState(graph.state().withAlphaClip(threshold(value)))));
    form.watch(graph -> clip.show(Value.floats(graph.state().alphaClip()), new Range(0, 1)));
    form.row("Alpha clip", "Pixels with less alpha are discarded; 0 discards none.", clip);
  }

  private static double threshold(Value value) {
    return Math.max(0, Math.min(1, ParameterRows.asWritten(value, 0)));
  }
}
