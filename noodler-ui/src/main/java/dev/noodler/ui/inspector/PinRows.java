package dev.noodler.ui.inspector;

import dev.noodler.codegen.node.PinEdits;
import dev.noodler.codegen.node.SubgraphPin;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.form.Reorder;
import dev.noodler.ui.form.Surroundings;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;

/** The rows that edit one pin of a subgraph. */
final class PinRows {
  private final GraphForm form;
  private final Document document;
  private final String id;

  PinRows(GraphForm form, String id) {
    this.form = form;
    this.id = id;
    document = form.document();
  }

  /** One row of the subgraph's list, with the rest behind an arrow. */
  void addToList(Reorder order, Surroundings around) {
    TextField field = nameField();
    field.getStyleClass().add("name");
    ToggleButton more = around.disclosure("pin " + id);
    more.setId("more-" + id);
    String name = PinEdits.name(document.graph(), id);
    order.row("", id, field, lead -> form.row(name, lead, typeMenu(), more));
    form.details(
        more,
        () -> {
          addHelp();
          defaultPin(document, id).ifPresent(pin -> new InputRow(form, id, pin).add());
          form.buttons(
              Command.of(
                  "Remove",
                  () -> document.edit("Remove Pin", Edits.remove(document.graph(), Set.of(id)))));
        });
  }

  /** The rows for the pin's own node, whose input is listed apart. */
  void addFull() {
    form.heading("section", "Pin");
    form.row("Name", "What the subgraph's users see.", nameField());
    form.row("Type", "floatN is as wide as the wires make it.", typeMenu());
    addHelp();
  }

  /** The input that holds the default, if this is one of the subgraph's inputs. */
  static Optional<InputPin> defaultPin(Document document, String id) {
    return document
        .report()
        .signature(id)
        .filter(signature -> signature.name().equals(SubgraphPin.INPUT.type()))
        .map(signature -> signature.inputs().get(0));
  }

  private void addHelp() {
    TextArea help =
        form.text(
            new TextArea(),
            graph -> PinEdits.help(graph, id),
            text ->
                edit("Set Help", graph -> Result.of(PinEdits.withHelp(graph, id, text.strip()))));
    help.getStyleClass().addAll("prose", "brief");
    help.setPromptText("[0..1] What it does.");
    form.row("Help", "It may start with notes, such as [0..10], [color] or [world point].", help);
  }

  private TextField nameField() {
    TextField field =
        form.text(
            new TextField(),
            graph -> PinEdits.name(graph, id),
            text -> edit("Rename Pin", graph -> PinEdits.rename(graph, id, text.strip())));
    field.setId("pin-" + id);
    return field;
  }

  private MenuButton typeMenu() {
    MenuButton menu =
        form.choice(
            PinEdits.types().stream().filter(PinRows::isCommon).toList(),
            PinType::toString,
            graph -> PinEdits.type(graph, id),
            this::setType);
    Menu rest = new Menu("More");
    for (PinType type : PinEdits.types()) {
      if (!isCommon(type)) {
        rest.getItems().add(Command.of(type.toString(), () -> setType(type)).menuItem());
      }
    }
    menu.getItems().add(rest);
    menu.setId("type-" + id);
    return menu;
  }

  private static boolean isCommon(PinType type) {
    return type.toString().matches("any|float[N234]?|int|bool|sampler2D");
  }

  private void setType(PinType type) {
    edit("Set Pin Type", graph -> Result.of(PinEdits.withType(graph, id, type)));
  }

  /** A field that loses the focus may report after its node has gone. */
  private void edit(String label, Function<Graph, Result<Graph>> change) {
    if (document.graph().node(id).flatMap(PinEdits::kindOf).isPresent()) {
      form.attempt(label, change.apply(document.graph()));
    }
  }
}
