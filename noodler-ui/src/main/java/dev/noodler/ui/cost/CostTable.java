package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Cost;
import dev.noodler.graph.file.Keywords;
import dev.noodler.ui.canvas.Heat;
import dev.noodler.ui.form.Form;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The estimate by node and stage. Its selection is the canvas's, both ways. */
final class CostTable extends TableView<Row> {
  private static final PseudoClass REST = PseudoClass.getPseudoClass("rest");

  /** The order until a heading is clicked. */
  private static final Comparator<Row> USUAL =
      Comparator.<Row>comparingInt(row -> Parts.STAGES.indexOf(row.stage()))
          .thenComparingDouble(row -> -row.cost().cycles());

  private final LiveCost cost;
  private final ObservableList<Row> rows = FXCollections.observableArrayList();
  private final TableColumn<Row, Row> names =
      column("Node", "", 190, Comparator.comparing(Row::name, String.CASE_INSENSITIVE_ORDER));

  /** Whether the selection is being set from elsewhere, and so is no choice of the artist's. */
  private boolean following;

  CostTable(LiveCost cost, ObservableValue<Boolean> seen) {
    this.cost = cost;
    getStyleClass().add("cost-table");
    setFocusTraversable(false);
    setPlaceholder(new Label("Nothing has compiled yet."));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    names.setCellFactory(any -> new NameCell());
    TableColumn<Row, Row> stage =
        column("Stage", "", 68, Comparator.comparing(row -> Parts.STAGES.indexOf(row.stage())));
    stage.setCellFactory(any -> new TextCell(row -> Keywords.of(row.stage())));
    TableColumn<Row, Row> cycles = figure("Cycles", "Cycles for a wave of 64", 62, Cost::cycles);
    TableColumn<Row, Row> share =
        column(
            "Share",
            "Of the stage's cycles; for an emitter, of the dearest one's",
            92,
            Comparator.comparingDouble(Row::share).reversed());
    share.setCellFactory(any -> new ShareCell());
    getColumns()
        .setAll(
            List.of(
                names,
                stage,
                cycles,
                share,
                figure("Arith.", "Arithmetic instructions", 56, Cost::arithmetic),
                figure(
                    "Transc.",
                    "Transcendentals: reciprocals, roots, powers, logarithms and sines",
                    62,
                    Cost::transcendentals),
                figure("Samples", "Reads of a texture", 70, Cost::samples),
                figure(
                    "Dep.",
                    "Dependent samples, whose coordinates come from another sample",
                    48,
                    Cost::dependentSamples),
                figure(
                    "Interp.", "Interpolators: components of varyings", 62, Cost::interpolators)));
    SortedList<Row> sorted = new SortedList<>(rows);
    sorted.comparatorProperty().bind(comparatorProperty());
    setItems(sorted);

    setRowFactory(any -> new Line());
    setOnKeyReleased(
        event -> {
          if (event.getCode().isNavigationKey()) {
            pick(getSelectionModel().getSelectedItem());
          }
        });
    cost.bill().when(seen).subscribe(this::show);
    cost.selection().when(seen).subscribe(selected -> select(true));
  }

  private void show(Optional<Bill> bill) {
    List<Row> next = bill.map(Bill::rows).orElse(List.of()).stream().sorted(USUAL).toList();
    names.setText(
        next.stream().anyMatch(row -> row.kind() == Row.Kind.EMITTER) ? "Emitter" : "Node");
    if (!next.equals(rows)) {
      rows.setAll(next);
      select(false);
    }
  }

  private void select(boolean scroll) {
    Set<String> selected = cost.selection().getValue();
    Predicate<Row> isSelected = row -> row.kind() != Row.Kind.REST && selected.contains(row.name());
    Row present = getSelectionModel().getSelectedItem();
    if (following || (present != null && isSelected.test(present))) {
      return;
    }
    getSelectionModel().clearSelection();
    getItems().stream()
        .filter(isSelected)
        .findFirst()
        .ifPresent(
            row -> {
              getSelectionModel().select(row);
              if (scroll) {
                scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - 2));
              }
            });
  }

  private void pick(@Nullable Row row) {
    if (row != null && row.kind() != Row.Kind.REST) {
      following = true;
      cost.focus().show(row.name(), List.of(row.name()));
      following = false;
    }
  }

  /** A first click on its heading puts the largest first. */
  private static TableColumn<Row, Row> figure(
      String title, String help, double width, ToDoubleFunction<Cost> part) {
    TableColumn<Row, Row> column =
        column(
            title,
            help,
            width,
            Comparator.<Row>comparingDouble(row -> part.applyAsDouble(row.cost())).reversed());
    column.getStyleClass().add("figure");
    column.setCellFactory(
        any ->
            new TextCell(
                row ->
                    Optional.of(part.applyAsDouble(row.cost()))
                        .filter(n -> n > 0)
                        .map(Reading::number)
                        .orElse("")));
    return column;
  }

  private static TableColumn<Row, Row> column(
      String title, String help, double width, Comparator<Row> order) {
    TableColumn<Row, Row> column = new TableColumn<>();
    if (help.isEmpty()) {
      column.setText(title);
    } else {
      Label heading = new Label(title);
      heading.setTooltip(new Tooltip(help));
      column.setGraphic(heading);
      column.getStyleClass().add("largest-first");
    }
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setComparator(order);
    column.setReorderable(false);
    column.setPrefWidth(width);
    column.setMinWidth(Math.min(width, 70));
    return column;
  }

  private final class Line extends TableRow<Row> {
    Line() {
      setOnMouseClicked(event -> pick(getItem()));
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      pseudoClassStateChanged(REST, row != null && row.kind() == Row.Kind.REST);
    }
  }

  private static final class TextCell extends TableCell<Row, Row> {
    private final Function<Row, String> text;

    TextCell(Function<Row, String> text) {
      this.text = text;
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setText(row == null ? null : text.apply(row));
    }
  }

  private static final class NameCell extends TableCell<Row, Row> {
    private final Label name = Form.label("name", "");
    private final Label type = Form.label("type", "");
    private final HBox both = new HBox(6, name, type);

    NameCell() {
      both.setAlignment(Pos.CENTER_LEFT);
      name.setMinWidth(USE_PREF_SIZE);
      type.setMinWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setGraphic(row == null ? null : both);
      if (row != null) {
        name.setText(row.name());
        type.setText(row.type().equals(row.name()) ? "" : row.type());
      }
    }
  }

  /** A percentage, and a bar in the heat map's colour. */
  private static final class ShareCell extends TableCell<Row, Row> {
    private static final double DIGITS = 38;

    private final Label percent = Form.label("percent", "");
    private final Region bar = new Region();
    private final HBox both = new HBox(6, percent, bar);

    ShareCell() {
      both.setAlignment(Pos.CENTER_LEFT);
      percent.setMinWidth(DIGITS);
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setGraphic(row == null ? null : both);
      if (row != null) {
        long whole = Math.round(100 * row.share());
        percent.setText(whole == 0 && row.share() > 0 ? "<1%" : whole + "%");
        bar.getStyleClass()
            .setAll(
                "share", "heat-" + (row.kind() == Row.Kind.NODE ? Heat.levelOf(row.share()) : 0));
        bar.prefWidthProperty()
            .bind(widthProperty().subtract(DIGITS + 18).multiply(row.share()).add(2));
      }
    }
  }
}
