package dev.noodler.ui.viewport;

import dev.noodler.ui.probe.Probe;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Says, over the picture, when it is not simply the material, and offers the way back. */
final class Notices extends VBox {
  private final Label pin = new Label();
  private final Label findings = new Label();
  private final HBox pinRow;

  /** The {@code reveal} selects the node that makes a NaN. */
  Notices(ObservableValue<Probe> probe, Consumer<String> reveal) {
    getStyleClass().add("notices");
    setPickOnBounds(false);
    setFillWidth(false);
    pin.setMnemonicParsing(false);
    Button back =
        Buttons.button(
            "back-to-material",
            new FontIcon(MaterialDesignA.ARROW_LEFT),
            "Back to the material",
            () -> probe.getValue().clear());
    back.setText("Material");
    pinRow = new HBox(back, pin);
    pinRow.getStyleClass().addAll("chip", "pin-notice");
    findings.getStyleClass().addAll("chip", "findings");
    findings.setTooltip(
        new Tooltip("NaN is magenta, and infinity cyan. Click to select the node."));
    findings.setOnMouseClicked(
        event -> probe.getValue().firstNonFinite().getValue().ifPresent(reveal));
    getChildren().addAll(pinRow, findings);
    getChildren().forEach(row -> row.managedProperty().bind(row.visibleProperty()));
    show(Optional.empty());
    probe.flatMap(Probe::pin).subscribe(this::showPin);
  }

  void show(Optional<Findings> found) {
    findings.setVisible(found.isPresent());
    findings.setText(found.map(Findings::describe).orElse(""));
    findings.pseudoClassStateChanged(
        PseudoClass.getPseudoClass("found"), found.flatMap(Findings::first).isPresent());
  }

  private void showPin(Optional<Probe.Pin> shown) {
    pinRow.setVisible(shown.isPresent());
    pin.setText(shown.map(each -> each.node() + "." + each.output()).orElse(""));
  }
}
