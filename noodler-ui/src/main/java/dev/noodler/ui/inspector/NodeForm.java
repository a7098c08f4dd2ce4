package dev.noodler.ui.inspector;

import dev.noodler.codegen.node.ParticleAttribute;
import dev.noodler.codegen.node.PinEdits;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Faces;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.RampRows;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The form of one node: its name, its settings and its inputs. */
final class NodeForm {
  static final String CODE_ID = "expression-code";

  private final GraphForm form;
  private final Document document;
  private final Surroundings around;
  private final String id;

  NodeForm(GraphForm form, Surroundings around, String id) {
    this.form = form;
    this.around = around;
    this.id = id;
    document = form.document();
  }

  /** All that decides which controls the node has. */
  static List<?> shape(Document document, String id) {
    Node node = document.graph().node(id).orElseThrow();
    Optional<Signature> signature = document.report().signature(id);
    return List.of(
        id,
        node.type(),
        document.home(),
        Ramp.of(node).isPresent(),
        node.parameterName(),
        node.parameterName().map(document.graph().parameters()::get).map(ParameterRows::shape),
        Faces.shownInputs(node, signature).stream().map(pin -> InputRow.shape(node, pin)).toList());
  }

  void fill() {
    Node node = node(document.graph());
    Optional<Signature> signature = document.report().signature(id);
    Optional<Signature> general =
        document.home().catalog().find(node.type()).map(NodeType::signature);
    form.heading(
        "title",
        Labels.title(node.type()),
        Form.label("category", general.map(Signature::category).orElse("")));
    form.note(
        general
            .map(Signature::help)
            .orElse("This library has no such type of node. It is kept, and saved back as it is."));
    TextField name = form.text(new TextField(), graph -> id, this::rename);
    name.setId("node-name");
    form.row(
        "Node name",
        "What the file and the generated code call this node.",
        name,
        Sources.command(document, id, around.workspace()).map(NodeForm::sourceButton).stream()
            .toArray(Region[]::new));

    if (PinEdits.kindOf(node).isPresent()) {
      new PinRows(form, id).addFull();
    } else if (node.type().equals(Node.EXPRESSION)) {
      addCode();
    } else if (node.type().equals(ParticleAttribute.TYPE)) {
      addAttribute();
    } else if (Ramp.of(node).isPresent()) {
      new RampRows<>(
              form,
              graph -> graph.node(id).flatMap(Ramp::of),
              (graph, stops) -> Edits.change(graph, id, stops::writeTo))
          .add("section");
    }
    node.parameterName()
        .filter(document.graph().parameters()::containsKey)
        .ifPresent(parameter -> new ParameterRows(form, around, parameter).addFull());
    addInputs(Faces.shownInputs(node, signature), around.isOpen("advanced"));
  }

  private static Button sourceButton(Command open) {
    Button button = Icons.button(MaterialDesignC.CODE_BRACES, open.text().getValue(), open::run);
    button.setId("source");
    return button;
  }

  private void addInputs(List<InputPin> pins, BooleanProperty advancedOpen) {
    List<InputPin> plain = pins.stream().filter(pin -> !pin.advanced()).toList();
    List<InputPin> advanced = pins.stream().filter(InputPin::advanced).toList();
    if (!plain.isEmpty()) {
      form.heading("section", "Inputs");
      plain.forEach(pin -> new InputRow(form, id, pin).add());
    }
    if (!advanced.isEmpty()) {
      form.fold(
          graph -> {
            long used =
                advanced.stream()
                    .map(InputPin::name)
                    .filter(node(graph).inputs()::containsKey)
                    .count();
            return used == 0 ? "Advanced" : "Advanced (" + used + " in use)";
          },
          advancedOpen,
          () -> advanced.forEach(pin -> new InputRow(form, id, pin).add()));
    }
  }

  private void rename(String text) {
    if (exists()) {
      boolean selected = document.selection().getValue().contains(id);
      if (form.attempt("Rename Node", Edits.rename(document.graph(), id, text.strip()))
          && selected) {
        document.select(List.of(text.strip()));
      }
    }
  }

  private void addCode() {
    TextArea code =
        form.text(
            new TextArea(),
            graph -> node(graph).settings().text(Node.EXPRESSION_CODE).orElse(""),
            this::setCode);
    code.setId(CODE_ID);
    form.heading("section", "Code", Form.label("category", "Enter applies it"));
    form.add(code);
  }

  private void addAttribute() {
    TextField name =
        form.text(
            new TextField(),
            graph -> ParticleAttribute.nameOf(node(graph)),
            text -> setSetting("Set Attribute", ParticleAttribute.NAME, text.strip()));
    name.setId("attribute-name");
    form.row("Attribute", "Its name among the emitter's attributes.", name);
    MenuButton type =
        form.choice(
            ParticleAttribute.TYPES,
            word -> word,
            graph -> ParticleAttribute.typeOf(node(graph)),
            word -> setSetting("Set Type", Node.PIN_TYPE, word));
    type.setId("attribute-type");
    form.row("Type", "It must be the one that the emitter gives it.", type);
  }

  private void setSetting(String label, String key, String text) {
    if (exists()) {
      form.edit(label, graph -> Edits.change(graph, id, node -> node.withSetting(key, text)));
    }
  }

  private void setCode(String code) {
    if (exists()) {
      document.edit(
          "Edit Code", Edits.setCode(document.graph(), document.home().catalog(), id, code));
    }
  }

  /** A field that loses the focus may report after its node has gone. */
  private boolean exists() {
    return document.graph().nodes().containsKey(id);
  }

  private Node node(Graph graph) {
    return graph.node(id).orElseThrow();
  }
}
