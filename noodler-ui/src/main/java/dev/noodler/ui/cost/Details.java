package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.measure.Figures;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.form.Form;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Every figure of both stages, with its limit and its change since the last save. */
final class Details extends VBox {
  private final LiveCost cost;

  Details(LiveCost cost, ObservableValue<Boolean> seen) {
    this.cost = cost;
    getStyleClass().add("details");
    cost.bill().when(seen).subscribe((before, now) -> show());
    cost.errors().when(seen).subscribe((before, now) -> show());
    cost.chief().when(seen).subscribe(now -> show());
  }

  private void show() {
    getChildren().clear();
    cost.errors().getValue().stream().limit(1).forEach(error -> note(error.toString()));
    Bill bill = cost.bill().getValue().orElse(null);
    if (bill == null) {
      return;
    }
    Item item = bill.chief(cost.selection().getValue());
    Figures figures = item.now().figures();
    item.now()
        .answer()
        .map(Meter.Answer::excuse)
        .filter(why -> !why.isEmpty())
        .ifPresent(this::note);
    Standing.of(bill, item).notes().forEach(this::note);
    FlowPane grids = new FlowPane();
    grids.getStyleClass().add("grids");
    grids.setRowValignment(VPos.TOP);
    if (figures.measured().isPresent()) {
      grids
          .getChildren()
          .add(
              grid(
                  figures.label(),
                  Metric.measurable(),
                  (stage, metric) -> item.measured(stage, metric).orElseThrow()));
    }
    grids.getChildren().add(grid(figures.estimateLabel(), Metric.estimable(), item::estimated));
    getChildren().add(grids);
  }

  private void note(String text) {
    getChildren().add(Form.label("note", text));
  }

  private static Region grid(
      String source, List<Metric> metrics, BiFunction<Stage, Metric, Reading> readings) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("figures");
    grid.add(Form.label("source", source), 0, 0, GridPane.REMAINING, 1);
    for (int row = 0; row < metrics.size(); row++) {
      grid.add(Form.label("name", metrics.get(row).words()), 0, row + 2);
    }
    int column = 1;
    for (Stage stage : Parts.STAGES) {
      grid.add(Form.label("stage", Labels.title(stage)), column, 1);
      for (int row = 0; row < metrics.size(); row++) {
        Reading reading = readings.apply(stage, metrics.get(row));
        Label value = Form.label("value", reading.valueText());
        value.pseudoClassStateChanged(Parts.OVER, reading.isOver());
        Label limit = Parts.optional("limit");
        limit.setText(reading.limitText());
        Label change = Parts.optional("change");
        Parts.showChange(change, reading, metrics.get(row), "");
        grid.add(value, column, row + 2);
        grid.add(new HBox(5, limit, change), column + 1, row + 2);
      }
      column += 2;
    }
    return grid;
  }
}
