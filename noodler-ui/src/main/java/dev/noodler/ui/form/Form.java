package dev.noodler.ui.form;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.OpenFile;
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
import java.util.function.UnaryOperator;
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

/** The rows of an inspector, with the means to keep them in step with a document. */
public class Form<T> {
  /** In pixels, what fits the column of names. A longer name gets a line of its own. */
  private static final int NAME_WIDTH = 88;

  private final OpenFile<T> document;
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
  public Form(OpenFile<T> document, Consumer<String> refusals) {
    this.document = document;
    this.refusals = refusals;
    rows.getStyleClass().add("form");
  }

  public OpenFile<T> file() {
    return document;
  }

  public Region view() {
    return rows;
  }

  /** Shows the document's present values. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** Adds to what {@link #refresh} does. */
  public void watch(Consumer<T> refresher) {
    refreshers.add(() -> refresher.accept(document.value()));
  }

  public void add(Region row) {
    open.getChildren().add(row);
  }

  /** A section that can be closed, with the rows that {@code fill} adds. */
  public void fold(Function<T, String> title, BooleanProperty expanded, Runnable fill) {
    ToggleButton toggle = new ToggleButton("", Icons.icon("play"));
    watch(now -> toggle.setText(title.apply(now)));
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
  public void into(VBox box, Runnable fill) {
    VBox outer = open;
    open = box;
    fill.run();
    open = outer;
  }

  /** A box for more rows, which are made when it is first opened. */
  public void details(ToggleButton toggle, Runnable fill) {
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

  /** Puts the rows that {@code fill} adds on a card. */
  public void card(Runnable fill) {
    VBox card = new VBox();
    card.getStyleClass().add("card-rows");
    add(card);
    into(card, fill);
  }

  /** A control by itself, at the right. */
  public void trailing(Region control) {
    HBox row = new HBox(control);
    row.getStyleClass().add("buttons");
    add(row);
  }

  /** A row of buttons. */
  public void buttons(Command... commands) {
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

  /** A tick box that shows part of the file. */
  public CheckBox flag(String text, Predicate<T> shown, Consumer<Boolean> onChange) {
    CheckBox box = new CheckBox(text);
    box.setOnAction(event -> onChange.accept(box.isSelected()));
    watch(now -> box.setSelected(shown.test(now)));
    return box;
  }

  /** A heading over a box for a sentence or two. */
  public void prose(String title, String id, Function<T, String> shown, Consumer<String> onEntry) {
    TextArea area = text(new TextArea(), shown, onEntry);
    area.setId(id);
    area.getStyleClass().add("prose");
    heading("section", title);
    add(area);
  }

  /** A line of text at the left, with controls at the right. */
  public HBox heading(String styleClass, String text, Region... trailing) {
    return heading(styleClass, label(styleClass, text), trailing);
  }

  public HBox heading(String styleClass, Region label, Region... trailing) {
    label.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(label, Priority.ALWAYS);
    HBox row = new HBox(label);
    row.getChildren().addAll(trailing);
    row.getStyleClass().addAll("heading", styleClass + "-row");
    add(row);
    return row;
  }

  public void note(String text) {
    if (!text.isEmpty()) {
      add(label("note", text));
    }
  }

  public Region row(String name, String help, Region editor, Region... trailing) {
    Label label = label("name", name);
    label.setTooltip(new Tooltip(help.isEmpty() ? name : name + ": " + help));
    return row(name, label, editor, trailing);
  }

  /** A row whose name is shown by {@code label}. */
  public Region row(String name, Region label, Region editor, Region... trailing) {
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
  public <V> Changes<V> changes(String label, BiFunction<T, V, T> edit) {
    return new Changes<>(
        value -> document.adjust(label, edit.apply(document.value(), value)), document::settle);
  }

  /** Makes one undo step. */
  public void edit(String label, UnaryOperator<T> change) {
    document.edit(label, change.apply(document.value()));
  }

  /** Makes an edit, or says why not. */
  public boolean attempt(String label, Result<T> edited) {
    edited.value().ifPresent(now -> document.edit(label, now));
    edited.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> refusals.accept(error.place() + ": " + error.message()));
    return edited.isOk();
  }

  /** A text control that shows part of the file. */
  public <C extends TextInputControl> C text(
      C control, Function<T, String> shown, Consumer<String> onEntry) {
    TextEntry<C> entry = new TextEntry<>(control, onEntry);
    watch(now -> entry.show(shown.apply(now)));
    return control;
  }

  /** A menu of values, whose face shows the present one. */
  public <V> MenuButton choice(
      List<V> values, Function<V, String> name, Function<T, String> shown, Consumer<V> onChoice) {
    MenuButton menu = Choices.menu("", values, name, onChoice);
    watch(now -> menu.setText(shown.apply(now)));
    return menu;
  }

  private static double widthOf(String name) {
    Text text = new Text(name);
    text.setFont(Font.font(12));
    return text.getLayoutBounds().getWidth();
  }

  public static Label label(String styleClass, String text) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    return label;
  }
}
