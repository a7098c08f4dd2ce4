package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;
import dev.noodler.review.budget.Metric;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.form.Form;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** One stage's cycles in the readout: the figure, its budget with a gauge, and its change. */
final class StageMeter extends HBox {
  /** In pixels. */
  private static final double GAUGE = 56;

  private final Stage stage;
  private final Label value = Form.label("value", "");
  private final Label limit = Parts.optional("limit");
  private final Label change = Parts.optional("change");
  private final Region fill = new Region();

  StageMeter(Stage stage) {
    this.stage = stage;
    getStyleClass().addAll("stage-meter", Keywords.of(stage));
    setMinWidth(USE_PREF_SIZE);
    managedProperty().bind(visibleProperty());
    fill.getStyleClass().add("fill");
    HBox gauge = new HBox(fill);
    gauge.getStyleClass().add("gauge");
    gauge.setPrefWidth(GAUGE);
    gauge.visibleProperty().bind(limit.visibleProperty());
    gauge.managedProperty().bind(limit.visibleProperty());
    limit.setTooltip(new Tooltip());
    getChildren().addAll(Form.label("name", Labels.title(stage)), value, limit, gauge, change);
  }

  /** Tells whether it says "since save", which it leaves out if that is {@code explained}. */
  boolean show(Item item, boolean explained) {
    Reading reading = item.cycles(stage);
    value.setText(reading.valueText());
    limit.setText(reading.limitText());
    limit
        .getTooltip()
        .setText(
            reading.limit().map(each -> "Set by " + each.rule() + " in noodler.json.").orElse(""));
    fill.setPrefWidth(GAUGE * reading.fullness());
    pseudoClassStateChanged(Parts.OVER, reading.isOver());
    if (reading.change().isPresent()) {
      Parts.showChange(change, reading, Metric.CYCLES, explained ? "" : " since save");
    } else {
      // The driver may have failed on the saved version alone.
      Parts.showChange(
          change, item.estimated(stage, Metric.CYCLES), Metric.CYCLES, " since save, estimated");
    }
    return change.isVisible();
  }
}
