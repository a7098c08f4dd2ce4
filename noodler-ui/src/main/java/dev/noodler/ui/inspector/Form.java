package dev.noodler.ui.inspector;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.TextEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The rows of the inspector, with the means to keep them in step with a document. */
final class Form {
  /** In pixels, what fits the column of names. A longer name gets a line of its own. */
  private static final int NAME_WIDTH = 88;

  private final Document document;
  private final Consumer<String> refusals;
  private final VBox rows = new VBox();
  private final List<Runnable> refreshers = new ArrayList<>();

  /** Where the next row goes. */
  private VBox open = rows;

  /**
   * An empty form.
   *
   * @param refusals is told why an edit was not made
   */
  Form(Document document, Consumer<String> refusals) {
    this.document = document;
    this.refusals = refusals;
    rows.getStyleClass().add("form");
  }

  Document document() {
    return document;
  }

  Region view() {
    return rows;
  }

  /** Shows the document's present values. */
  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** Adds to what {@link #refresh} does. */
  void watch(Consumer<Graph> refresher) {
    refreshers.add(() -> refresher.accept(document.graph()));
  }

  void add(Region row) {
    open.getChildren().add(row);
  }

  /** A section that can be closed, with the rows that {@code fill} adds. */
  void fold(Function<Graph, String> title, BooleanProperty expanded, Runnable fill) {
    ToggleButton toggle = new ToggleButton("", Icons.icon("play"));
    watch(graph -> toggle.setText(title.apply(graph)));
    toggle.getStyleClass().add("fold");
    toggle.setFocusTraversable(false);
    toggle.setSelected(expanded.get());
    toggle.selectedProperty().subscribe(expanded::set);
    add(toggle);
    VBox section = new VBox();
    section.getStyleClass().add("folded");
    section.visibleProperty().bind(toggle.selectedProperty());
    section.managedProperty().bind(toggle.selectedProperty());
    add(section);
    into(section, fill);
  }

  /** Puts the rows that {@code fill} adds in a box. */
  void into(VBox box, Runnable fill) {
    VBox outer = open;
    open = box;
    fill.run();
    open = outer;
  }

  /** A box for more rows, which are made when it is first opened. */
  void details(ToggleButton toggle, Runnable fill) {
    VBox box = new VBox();
    box.getStyleClass().add("details");
    box.visibleProperty().bind(toggle.selectedProperty());
    box.managedProperty().bind(toggle.selectedProperty());
    add(box);
    if (toggle.isSelected()) {
      into(box, fill);
    }
    toggle
        .selectedProperty()
        .subscribe(
            () -> {
              if (box.getChildren().isEmpty()) {
                into(box, fill);
                refresh();
              }
            });
  }

  /** A row of buttons. */
  void buttons(Command... commands) {
    FlowPane row = new FlowPane();
    row.getStyleClass().add("buttons");
    for (Command command : commands) {
      Button button = new Button(command.text().getValue());
      button.setMnemonicParsing(false);
      button.setFocusTraversable(false);
      button.setOnAction(event -> command.run());
      row.getChildren().add(button);
    }
    add(row);
  }

  /** A tick box that shows part of the graph. */
  CheckBox flag(String text, Predicate<Graph> shown, Consumer<Boolean> onChange) {
    CheckBox box = new CheckBox(text);
    box.setOnAction(event -> onChange.accept(box.isSelected()));
    watch(graph -> box.setSelected(shown.test(graph)));
    return box;
  }

  /** A heading over a box for a sentence or two. */
  void prose(String title, String id, Function<Graph, String> shown, Consumer<String> onEntry) {
    TextArea area = text(new TextArea(), shown, onEntry);
    area.setId(id);
    area.getStyleClass().add("prose");
    heading("section", title);
    add(area);
  }

  /** A line of text at the left, with controls at the right. */
  HBox heading(String styleClass, String text, Region... trailing) {
    return heading(styleClass, label(styleClass, text), trailing);
  }

  HBox heading(String styleClass, Region label, Region... trailing) {
    label.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(label, Priority.ALWAYS);
    HBox row = new HBox(label);
    row.getChildren().addAll(trailing);
    row.getStyleClass().addAll("heading", styleClass + "-row");
    add(row);
    return row;
  }

  void note(String text) {
    if (!text.isEmpty()) {
      add(label("note", text));
    }
  }

  Region row(String name, String help, Region editor, Region... trailing) {
    Label label = label("name", name);
    label.setTooltip(new Tooltip(help.isEmpty() ? name : name + ": " + help));
    return row(name, label, editor, trailing);
  }

  /** A row whose name is shown by {@code label}. */
  Region row(String name, Region label, Region editor, Region... trailing) {
    editor.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(editor, Priority.ALWAYS);
    HBox line = new HBox(editor);
    line.getChildren().addAll(trailing);
    line.getStyleClass().add("row");
    Region row = line;
    if (widthOf(name) > NAME_WIDTH) {
      row = new VBox(label, line);
      row.getStyleClass().add("stacked");
    } else {
      line.getChildren().add(0, label);
    }
    add(row);
    return row;
  }

  /** Turns a control's changes into edits, a drag being one undo step. */
  <T> Changes<T> changes(String label, BiFunction<Graph, T, Graph> edit) {
    return new Changes<>(
        value -> document.adjust(label, edit.apply(document.graph(), value)), document::settle);
  }

  /** Makes an edit, or says why not. */
  boolean attempt(String label, Result<Graph> edited) {
    edited.value().ifPresent(graph -> document.edit(label, graph));
    edited.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> refusals.accept(error.place() + ": " + error.message()));
    return edited.isOk();
  }

  /** A text control that shows part of the graph. */
  <C extends TextInputControl> C text(
      C control, Function<Graph, String> shown, Consumer<String> onEntry) {
    TextEntry<C> entry = new TextEntry<>(control, onEntry);
    watch(graph -> entry.show(shown.apply(graph)));
    return control;
  }

  /** A menu of values, whose face shows the present one. */
  <T> MenuButton choice(
      List<T> values,
      Function<T, String> name,
      Function<Graph, String> shown,
      Consumer<T> onChoice) {
    MenuButton menu = Choices.menu("", values, name, onChoice);
    watch(graph -> menu.setText(shown.apply(graph)));
    return menu;
  }

  private static double widthOf(String name) {
    Text text = new Text(name);
    text.setFont(Font.font(12));
    return text.getLayoutBounds().getWidth();
  }

  static Label label(String styleClass, String text) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    return label;
  }
}
