package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.texture.TextureField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The form of an instance: its parent's parameters in their groups, and which are overridden. */
final class InstanceForm {
  private static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");

  private final Form form;
  private final Document document;
  private final Surroundings around;

  InstanceForm(Form form, Surroundings around) {
    this.form = form;
    this.around = around;
    document = form.document();
  }

  /** All that decides which controls the form has. */
  static List<?> shape(Graph graph, Optional<Result<Graph>> parent) {
    return List.of(
        instance(graph).parent(),
        parent.map(Result::diagnostics),
        parent.flatMap(Result::value),
        parent.flatMap(Result::value).map(found -> strays(graph, found)));
  }

  void fill(Optional<Result<Graph>> parent) {
    form.heading("title", "Instance");
    MaterialForm.addName(form);
    parent.ifPresent(
        found ->
            found
                .value()
                .ifPresentOrElse(
                    this::addParameters,
                    () -> found.diagnostics().forEach(problem -> form.note(problem.toString()))));
  }

  private void addParameters(Graph parent) {
    form.note(parent.help());
    if (parent.parameters().isEmpty()) {
      form.note("The parent has no parameters. Open it, and promote the values that should vary.");
    }
    ParameterEdits.groups(parent.parameters())
        .forEach(
            (group, names) -> {
              form.heading("section", group.isEmpty() ? "Parameters" : group);
              names.forEach(name -> addRow(parent, name));
            });
    List<String> strays = strays(document.graph(), parent);
    if (!strays.isEmpty()) {
      form.heading("section", "No Longer Fit the Parent");
      for (String name : strays) {
        Label value = Form.label("source", "");
        form.watch(graph -> value.setText(String.valueOf(instance(graph).overrides().get(name))));
        Button remove = Icons.button("cross", "Remove the override", () -> reset(name));
        remove.setId("reset-" + name);
        form.row(name, "", value, remove);
      }
    }
  }

  private void addRow(Graph parent, String name) {
    Parameter inherited = requireNonNull(parent.parameters().get(name));
    Function<Graph, Parameter> now =
        graph ->
            Optional.ofNullable(instance(graph).overrides().get(name))
                .flatMap(value -> ParameterEdits.override(parent.parameters(), name, value).value())
                .orElse(inherited);
    Region editor = editor(name, inherited, now);
    editor.setId("parameter-" + name);
    Button reset = Icons.button("reset", "Back to the parent's value", () -> reset(name));
    reset.setId("reset-" + name);
    Region row = form.row(name, inherited.help(), editor, reset);
    row.getStyleClass().add("inherited");
    form.watch(
        graph -> {
          boolean own = instance(graph).overrides().containsKey(name);
          reset.setVisible(own);
          row.pseudoClassStateChanged(OVERRIDDEN, own);
        });
  }

  private Region editor(String name, Parameter inherited, Function<Graph, Parameter> now) {
    if (inherited instanceof Parameter.Numeric numeric) {
      ValueField field =
          new ValueField(
              (Type.Numeric) numeric.type(),
              numeric.color(),
              form.changes(
                  "Set " + name,
                  (graph, value) -> ParameterEdits.withOverride(graph, name, Json.of(value))));
      form.watch(
          graph -> field.show(((Parameter.Numeric) now.apply(graph)).value(), numeric.range()));
      return field;
    }
    TextureField field =
        new TextureField(
            document,
            around.images,
            path ->
                document.edit(
                    "Set " + name,
                    ParameterEdits.withOverride(document.graph(), name, Json.of(path))));
    form.watch(graph -> field.show(document.home(), ((Parameter.Texture) now.apply(graph)).path()));
    return field;
  }

  private void reset(String name) {
    document.edit("Reset " + name, ParameterEdits.withoutOverride(document.graph(), name));
  }

  /** The overrides of parameters that the parent has lost, or has given another type. */
  private static List<String> strays(Graph graph, Graph parent) {
    return instance(graph).overrides().entrySet().stream()
        .filter(
            each ->
                !ParameterEdits.override(parent.parameters(), each.getKey(), each.getValue())
                    .isOk())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Instance instance(Graph graph) {
    return requireNonNull(graph.instance());
  }
}
