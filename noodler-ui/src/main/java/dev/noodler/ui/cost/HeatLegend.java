package dev.noodler.ui.cost;

import dev.noodler.ui.canvas.Heat;
import dev.noodler.ui.form.Form;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** What the heat map's colours and numbers mean, and the choice of its stage. */
public final class HeatLegend extends HBox {
  public HeatLegend(LiveCost cost, CostView view) {
    getStyleClass().addAll("bar", "heat-legend");
    managedProperty().bind(visibleProperty());
    setMinWidth(0);
    HBox scale = new HBox(Form.label("heat-0", "none"));
    scale.getStyleClass().add("scale");
    scale.setMinWidth(USE_PREF_SIZE);
    List<Integer> steps = Heat.STEPS;
    for (int level = 1; level <= steps.size() + 1; level++) {
      String range = level == 1 ? "<" + steps.get(0) + "%" : steps.get(level - 2) + "%+";
      scale.getChildren().add(Form.label("heat-" + level, range));
    }
    Tooltip.install(scale, new Tooltip("A node's share of the stage's cycles."));
    Label source = Form.label("source", "");
    source
        .textProperty()
        .bind(
            cost.bill()
                .map(now -> now.map(bill -> "cycles, " + CostPane.caption(bill)).orElse("")));
    getChildren().addAll(Parts.stages(view.stage()), scale, source);
  }
}
