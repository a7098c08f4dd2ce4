package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.diagram.Readouts;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.form.Form;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The row of one input: its value, or its wire and that wire's swizzle. */
final class InputRow {
  private static final List<Type.Vector> WIDTHS =
      List.of(Type.FLOAT, Type.FLOAT2, Type.FLOAT3, Type.FLOAT4);

  private final GraphForm form;
  private final Document document;
  private final String id;
  private final InputPin pin;

  InputRow(GraphForm form, String id, InputPin pin) {
    this.form = form;
    this.id = id;
    this.pin = pin;
    document = form.document();
  }

  /** All that decides which controls the row has. */
  static List<?> shape(Node node, InputPin pin) {
    return List.of(
        pin, node.inputs().get(pin.name()) instanceof Wire, value(node, pin).map(Value::type));
  }

  /** What an unwired input is set to, or has by default, if the pin can take it. */
  private static Optional<Value> value(Node node, InputPin pin) {
    Input input = node.inputs().get(pin.name());
    if (input == null && pin.fallback() instanceof Fallback.Constant constant) {
      input = constant.literal();
    }
    if (!(input instanceof Literal literal)) {
      return Optional.empty();
    }
    return pin.type() instanceof PinType.Fixed fixed
        ? literal.as(fixed.type())
        : literal.ownType().flatMap(literal::as);
  }

  void add() {
    Node node = node(document.graph());
    boolean wired = node.inputs().get(pin.name()) instanceof Wire;
    Button reset =
        Icons.button(
            wired ? "cross" : "reset",
            wired ? "Disconnect" : "Back to the default",
            () ->
                document.edit(
                    wired ? "Disconnect" : "Reset " + pin.name(),
                    Wiring.disconnect(document.graph(), id, pin.name())));
    form.watch(graph -> reset.setVisible(node(graph).inputs().containsKey(pin.name())));
    Region editor =
        wired ? wireEditor() : value(node, pin).map(this::valueEditor).orElseGet(this::source);
    editor.setId("input-" + pin.name());
    Button promote =
        Icons.button(
            MaterialDesignT.TUNE_VARIANT,
            Promotions.label(document),
            () -> Promotions.run(document, id, pin.name()));
    promote.setId("promote-" + pin.name());
    form.watch(graph -> promote.setVisible(Promotions.canPromote(document, id, pin.name())));
    form.row(pin.name(), (pin.type() + ". " + pin.help()).strip(), editor, reset, promote);
  }

  private Region wireEditor() {
    Label source = Form.label("source", "");
    form.watch(graph -> source.setText("← " + new Wire(wire(graph).node(), wire(graph).pin(), "")));
    TextField swizzle =
        form.text(new TextField(), graph -> wire(graph).swizzle(), this::setSwizzle);
    swizzle.getStyleClass().add("swizzle");
    swizzle.setPromptText("swizzle");
    swizzle.setTooltip(new Tooltip("The components that the wire carries, such as x, rgb or yx."));
    return line(source, swizzle);
  }

  private void setSwizzle(String text) {
    Graph graph = document.graph();
    if (graph.node(id).map(node -> node.inputs().get(pin.name())).orElse(null)
        instanceof Wire wire) {
      String output =
          wire.pin().isEmpty()
              ? document
                  .report()
                  .signature(wire.node())
                  .flatMap(found -> found.outputs().stream().findFirst())
                  .map(OutputPin::name)
                  .orElse(OutputPin.MAIN)
              : wire.pin();
      Wire swizzled = new Wire(wire.node(), output, text.strip().replaceFirst("^\\.", ""));
      form.attempt(
          "Set Swizzle",
          Wiring.connect(graph, document.home().catalog(), swizzled, id, pin.name()));
    }
  }

  private Region choiceEditor() {
    return form.choice(
        IntStream.range(0, pin.choices().size()).boxed().toList(),
        index -> Labels.title(pin.choices().get(index)),
        graph -> {
          Value value = value(node(graph), pin).orElseThrow();
          return Readouts.choice(pin, value).map(Labels::title).orElse(Json.of(value).toString());
        },
        index ->
            document.edit("Set " + pin.name(), with(document.graph(), Value.of(Type.INT, index))));
  }

  private Region valueEditor(Value initial) {
    if (!pin.choices().isEmpty()) {
      return choiceEditor();
    }
    ValueField field =
        new ValueField(
            (Type.Numeric) initial.type(),
            pin.color(),
            form.changes("Set " + pin.name(), this::with));
    form.watch(graph -> field.show(value(node(graph), pin).orElseThrow(), pin.range()));
    if (pin.type() instanceof PinType.Fixed) {
      return field;
    }
    MenuButton width =
        Choices.menu(
            Integer.toString(initial.size()), WIDTHS, Type.Vector::toString, this::setType);
    width.getStyleClass().addAll("width", Styles.FLAT);
    width.setTooltip(new Tooltip("How many components the value has."));
    return line(field, width);
  }

  /** The editor of an input that has no value to show. */
  private Region source() {
    Type type = pin.type() instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT;
    Label source = Form.label("source", "");
    String lead =
        pin.fallback() instanceof Fallback.FromNode && type instanceof Type.Numeric ? "from " : "";
    String fallback = Readouts.source(pin).map(words -> lead + words).orElse("needs a wire");
    form.watch(
        graph -> source.setText(Objects.toString(node(graph).inputs().get(pin.name()), fallback)));

    if (!(type instanceof Type.Numeric)) {
      return line(source);
    }
    Button set = new Button("Set a value");
    set.getStyleClass().add(Styles.FLAT);
    set.setFocusTraversable(false);
    set.setMinWidth(Region.USE_PREF_SIZE);
    set.setOnAction(event -> setType(type));
    return line(source, set);
  }

  private void setType(Type type) {
    // Starting from what the pin reads now keeps the picture as it is.
    Value old = value(node(document.graph()), pin).or(this::checkedValue).orElse(Value.floats(0));
    document.edit(
        "Set " + pin.name(),
        with(document.graph(), Value.generate(type, i -> old.get(Math.min(i, old.size() - 1)))));
  }

  private Optional<Value> checkedValue() {
    return document
        .report()
        .node(id)
        .map(checked -> checked.inputs().get(checked.signature().inputIndex(pin.name())).source())
        .flatMap(
            source ->
                source instanceof CheckedInput.FromValue from
                    ? Optional.of(from.value())
                    : Optional.empty());
  }

  /** A field that loses the focus may report after its node has gone. */
  private Graph with(Graph graph, Value value) {
    return graph.nodes().containsKey(id)
        ? Edits.change(graph, id, node -> node.withInput(pin.name(), Literal.of(value)))
        : graph;
  }

  private static HBox line(Region growing, Region... rest) {
    growing.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(growing, Priority.ALWAYS);
    HBox line = new HBox(growing);
    line.getChildren().addAll(rest);
    line.getStyleClass().add("components");
    return line;
  }

  private Node node(Graph graph) {
    return graph.node(id).orElseThrow();
  }

  private Wire wire(Graph graph) {
    return (Wire) requireNonNull(node(graph).inputs().get(pin.name()));
  }
}
