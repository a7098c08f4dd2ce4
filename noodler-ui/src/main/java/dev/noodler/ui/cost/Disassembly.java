package dev.noodler.ui.cost;

import atlantafx.base.controls.Spacer;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.form.Form;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The driver's machine code. It is slow to make, so it is asked for only while it is in sight. */
final class Disassembly extends BorderPane {
  private final ObjectProperty<Stage> stage;
  private final ListView<String> lines = new ListView<>();
  private final Label nothing = Form.label("nothing", "");
  private final Label source = Form.label("source", "");
  private final Consumer<Priced> request;
  private Map<Stage, String> code = Map.of();
  private @Nullable Priced wanted;

  Disassembly(LiveCost cost, ObjectProperty<Stage> stage, ObservableValue<Boolean> seen) {
    this.stage = stage;
    request = cost.disassembler(this::take);
    getStyleClass().add("disassembly");
    lines.setPlaceholder(nothing);
    lines.setFocusTraversable(false);
    Button copy =
        Parts.button(
            "copy",
            "Copy",
            () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text())));
    copy.setGraphic(new FontIcon(MaterialDesignC.CONTENT_COPY));
    HBox bar = new HBox(Parts.stages(stage), new Spacer(), source, copy);
    bar.getStyleClass().add("bar");
    setTop(bar);
    setCenter(lines);
    stage.subscribe((before, now) -> list());
    seen.flatMap(shown -> shown ? cost.chief() : null)
        .orElse(Optional.empty())
        .subscribe(item -> follow(item.map(Item::now).orElse(null)));
  }

  private void follow(@Nullable Priced priced) {
    Priced before = wanted;
    if (priced != null && before != null && isSame(priced, before)) {
      return;
    }
    Optional<Meter.Answer> answer = priced == null ? Optional.empty() : priced.answer();
    wanted = answer.flatMap(Meter.Answer::measured).isPresent() ? priced : null;
    show(
        Map.of(),
        "",
        answer
            .map(Meter.Answer::excuse)
            .filter(why -> !why.isEmpty())
            .orElse("Waiting for the driver…"));
    if (wanted != null) {
      request.accept(wanted);
    }
  }

  private void take(Priced priced, Result<Map<Stage, String>> result) {
    if (wanted != null && isSame(priced, wanted)) {
      show(
          result.value().orElse(Map.of()),
          priced.figures().label(),
          result.isOk() ? "" : Meter.sentence(result));
    }
  }

  private static boolean isSame(Priced one, Priced other) {
    return one.estimate().chip() == other.estimate().chip()
        && one.shader().files().equals(other.shader().files());
  }

  private void show(Map<Stage, String> next, String label, String whyNone) {
    code = next;
    source.setText(label);
    nothing.setText(whyNone);
    list();
  }

  private void list() {
    lines.getItems().setAll(text().lines().toList());
  }

  private String text() {
    return code.getOrDefault(stage.get(), "");
  }
}
