package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.form.Reorder;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.texture.TextureField;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The rows that edit one parameter. */
final class ParameterRows {
  private final GraphForm form;
  private final Document document;
  private final Surroundings around;
  private final String name;

  ParameterRows(GraphForm form, Surroundings around, String name) {
    this.form = form;
    this.around = around;
    this.name = name;
    document = form.document();
  }

  /** All that decides which controls a parameter has. */
  static List<?> shape(Parameter parameter) {
    return List.of(
        parameter.type(), parameter instanceof Parameter.Numeric numeric && numeric.color());
  }

  /** A component as the artist wrote it, 0.1 and not the nearest 32-bit float's 0.10000000149. */
  static double asWritten(Value value, int component) {
    return ((Json.Num) Json.of(Value.floats(value.get(component)))).asDouble();
  }

  /** One row of the material's list, with the rest behind an arrow. */
  void addToList(Reorder order, String group) {
    TextField field = nameField();
    field.getStyleClass().add("name");
    Tooltip tip = new Tooltip();
    field.setTooltip(tip);
    form.watch(
        graph -> tip.setText(parameter(graph).help().isEmpty() ? name : parameter(graph).help()));
    ToggleButton more = around.disclosure("parameter " + name);
    more.setId("more-" + name);
    order.row(group, name, field, lead -> form.row(name, lead, editor(), more));
    form.details(more, this::addSettings);
  }

  /** All that there is to set, for a node that reads the parameter. */
  void addFull() {
    form.heading("section", "Parameter");
    form.row("Name", "What a game calls it.", nameField());
    form.row("Value", "", editor());
    addSettings();
  }

  private void addSettings() {
    TextField group =
        form.text(
            new TextField(),
            graph -> parameter(graph).group(),
            text -> {
              if (exists()) {
                document.edit(
                    "Set Group",
                    ParameterEdits.move(document.graph(), name, text.strip(), Integer.MAX_VALUE));
              }
            });
    group.setId("group-" + name);
    group.setPromptText("None");
    form.row("Group", "The heading that it is listed under.", group);
    TextArea help =
        form.text(
            new TextArea(),
            graph -> parameter(graph).help(),
            text -> edit("Set Help", old -> old.withHelp(text.strip())));
    help.getStyleClass().addAll("prose", "brief");
    form.row("Help", "Shown when the pointer rests on its name, in instances too.", help);
    Command remove =
        Command.of(
            "Remove",
            () -> document.edit("Remove Parameter", ParameterEdits.remove(document.graph(), name)));
    if (parameter(document.graph()) instanceof Parameter.Numeric numeric) {
      addNumericSettings(numeric.type());
      form.buttons(
          Command.of(
              Promotions.DEMOTE,
              () -> form.attempt(Promotions.DEMOTE, Promotions.demoted(document, name))),
          remove);
    } else {
      addSampling();
      form.buttons(remove);
    }
  }

  private TextField nameField() {
    return form.text(
        new TextField(),
        graph -> name,
        text -> {
          if (exists()) {
            around
                .isOpen("parameter " + text.strip())
                .set(around.isOpen("parameter " + name).get());
            form.attempt(
                "Rename Parameter", ParameterEdits.rename(document.graph(), name, text.strip()));
          }
        });
  }

  private Region editor() {
    Region editor;
    if (parameter(document.graph()) instanceof Parameter.Numeric numeric) {
      ValueField field =
          new ValueField(
              (Type.Numeric) numeric.type(),
              numeric.color(),
              numericChanges("Set " + name, Parameter.Numeric::withValue));
      form.watch(graph -> field.show(numeric(graph).value(), numeric(graph).range()));
      editor = field;
    } else {
      TextureField field =
          new TextureField(
              document,
              around.images(),
              path ->
                  edit("Set " + name, old -> ImageClips.withImage((Parameter.Texture) old, path)));
      form.watch(graph -> field.show(document.home(), texture(graph).path()));
      editor = field;
    }
    editor.setId("parameter-" + name);
    return editor;
  }

  private void addNumericSettings(Type type) {
    if (type.size() == 1 && !type.equals(Type.BOOL)) {
      addRange();
    }
    CheckBox fixed =
        form.flag(
            "Static",
            graph -> numeric(graph).isStatic(),
            on -> edit("Set Static", old -> ((Parameter.Numeric) old).withStatic(on)));
    fixed.setTooltip(
        new Tooltip("Compiled in as a constant, as the condition of a static switch must be."));
    HBox flags = new HBox(fixed);
    flags.getStyleClass().add("components");
    if (type.equals(Type.FLOAT3) || type.equals(Type.FLOAT4)) {
      flags
          .getChildren()
          .add(
              form.flag(
                  "Color",
                  graph -> numeric(graph).color(),
                  on -> edit("Set Color", old -> ((Parameter.Numeric) old).withColor(on))));
    }
    form.row(type.toString(), "Its type.", flags);
  }

  private void addRange() {
    ValueField field =
        new ValueField(
            Type.FLOAT2,
            false,
            numericChanges(
                "Set Range",
                (old, ends) ->
                    old.withRange(
                        ends.isAll(0) ? null : new Range(asWritten(ends, 0), asWritten(ends, 1)))));
    form.watch(
        graph -> {
          Range range = numeric(graph).range();
          field.show(
              range == null ? Value.floats(0, 0) : Value.floats(range.min(), range.max()), null);
        });
    form.row("Slider", "The ends of its slider; 0 and 0 for none.", field);
  }

  private void addSampling() {
    form.row(
        "Color space",
        "sRGB for colours; linear for normals, masks and other data.",
        sampling(
            List.of(Sampling.ColorSpace.values()),
            Sampling::colorSpace,
            (old, space) -> new Sampling(space, old.wrap(), old.filter())));
    form.row(
        "Wrap",
        "What lies outside 0 to 1.",
        sampling(
            List.of(Sampling.Wrap.values()),
            Sampling::wrap,
            (old, wrap) -> new Sampling(old.colorSpace(), wrap, old.filter())));
    form.row(
        "Filter",
        "Linear blends texels and mip levels; nearest keeps them sharp.",
        sampling(
            List.of(Sampling.Filter.values()),
            Sampling::filter,
            (old, filter) -> new Sampling(old.colorSpace(), old.wrap(), filter)));
  }

  private <E extends Enum<E>> MenuButton sampling(
      List<E> values, Function<Sampling, E> part, BiFunction<Sampling, E, Sampling> change) {
    return form.choice(
        values,
        Labels::title,
        graph -> Labels.title(part.apply(texture(graph).sampling())),
        chosen -> {
          Parameter.Texture old = texture(document.graph());
          edit("Set " + name, unused -> old.withSampling(change.apply(old.sampling(), chosen)));
        });
  }

  private Changes<Value> numericChanges(
      String label, BiFunction<Parameter.Numeric, Value, Parameter> change) {
    return form.changes(
        label,
        (graph, value) ->
            graph.parameters().get(name) instanceof Parameter.Numeric old
                ? graph.withParameter(name, change.apply(old, value))
                : graph);
  }

  private void edit(String label, UnaryOperator<Parameter> change) {
    if (exists()) {
      Graph graph = document.graph();
      document.edit(label, graph.withParameter(name, change.apply(parameter(graph))));
    }
  }

  /** A field that loses the focus may report after its parameter has gone. */
  private boolean exists() {
    return document.graph().parameters().containsKey(name);
  }

  private Parameter parameter(Graph graph) {
    return requireNonNull(graph.parameters().get(name));
  }

  private Parameter.Numeric numeric(Graph graph) {
    return (Parameter.Numeric) parameter(graph);
  }

  private Parameter.Texture texture(Graph graph) {
    return (Parameter.Texture) parameter(graph);
  }
}
