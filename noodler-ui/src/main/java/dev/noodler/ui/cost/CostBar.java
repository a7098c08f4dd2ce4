package dev.noodler.ui.cost;

import atlantafx.base.controls.Spacer;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.review.budget.Verdict;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.field.Choices;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The strip along the bottom of the window, which always says what the file in front costs. */
public final class CostBar extends HBox {
  private final LiveCost cost;
  private final Label subject = Parts.optional("subject");
  private final List<StageMeter> meters = Parts.STAGES.stream().map(StageMeter::new).toList();
  private final Label verdict = Parts.optional("verdict");
  private final Label source = Parts.optional("source");
  private final Label trouble = Parts.optional("trouble");
  private final Button advice;

  public CostBar(LiveCost cost, CostView view) {
    this.cost = cost;
    getStyleClass().addAll("bar", "cost-bar");
    setMinWidth(0);
    MenuButton chip = Choices.menu("", List.of(Chip.values()), Chip::name, cost.chip()::set);
    chip.textProperty().bind(cost.chip().map(Chip::name));
    chip.setId("cost-chip");
    chip.setMinWidth(USE_PREF_SIZE);
    chip.setTooltip(new Tooltip("The generation of AMD's GPUs that costs are for."));
    advice = Parts.button("advice-count", "", () -> view.open(CostView.Page.ADVICE));
    advice.setGraphic(new FontIcon(MaterialDesignL.LIGHTBULB_ON_OUTLINE));
    advice.setMinWidth(USE_PREF_SIZE);
    advice.visibleProperty().bind(advice.textProperty().isNotEmpty());
    advice.managedProperty().bind(advice.visibleProperty());
    verdict.setMinWidth(USE_PREF_SIZE);
    trouble.setGraphic(new FontIcon(MaterialDesignA.ALERT_OUTLINE));
    for (Label label : List.of(verdict, source, trouble)) {
      label.setTooltip(new Tooltip());
      label.setOnMouseClicked(event -> view.open(CostView.Page.DETAILS));
    }
    getChildren().addAll(chip, subject);
    getChildren().addAll(meters);
    getChildren()
        .addAll(
            source,
            verdict,
            trouble,
            new Spacer(),
            advice,
            toggle("heat-map", view.heatCommand(), MaterialDesignF.FIRE),
            toggle("cost-pane", view.paneCommand(), MaterialDesignS.SPEEDOMETER));
    cost.bill().subscribe((before, now) -> show());
    cost.errors().subscribe((before, now) -> show());
    cost.chief().subscribe(now -> show());
    cost.counsel().subscribe(now -> showCount(now.map(found -> found.tips().size()).orElse(0)));
  }

  private void show() {
    Bill bill = cost.bill().getValue().orElse(null);
    List<Diagnostic> errors = cost.errors().getValue();
    pseudoClassStateChanged(Parts.STALE, !errors.isEmpty());
    meters.forEach(meter -> meter.setVisible(bill != null));
    String why = errors.stream().findFirst().map(Diagnostic::toString).orElse("");
    if (bill == null) {
      subject.setText("");
      verdict.setText("");
      source.setText("");
      set(trouble, errors.isEmpty() ? "" : "No cost until it compiles", why);
      return;
    }
    Item item = bill.chief(cost.selection().getValue());
    Optional<Meter.Answer> answer = item.now().answer();
    subject.setText(subjectOf(bill, item));
    boolean explained = false;
    for (StageMeter meter : meters) {
      explained |= meter.show(item, explained);
    }
    set(
        source,
        "cycles, " + item.now().figures().label(),
        "Cycles for a wave of 64 pixels or vertices, in the shader that ships. Click for the details.");
    Standing standing = Standing.of(bill, item);
    set(
        verdict,
        standing.words(),
        standing.notes().isEmpty()
            ? "Click for the details."
            : String.join("\n", standing.notes()));
    for (Verdict each : Verdict.values()) {
      verdict.pseudoClassStateChanged(
          PseudoClass.getPseudoClass(Keywords.of(each)), each == standing.verdict());
    }
    if (!errors.isEmpty()) {
      set(trouble, "As it last compiled", why);
    } else if (answer.isPresent() && answer.get().measured().isEmpty()) {
      set(
          trouble,
          answer.get().hasDriver() ? "The driver failed" : "No driver: get it…",
          answer.get().excuse());
    } else {
      trouble.setText("");
    }
  }

  /** Whose figures they are, where that is not simply the tab's. */
  private static String subjectOf(Bill bill, Item item) {
    if (!(bill.order() instanceof Order.OfGraph graph)) {
      return item.now().emitter();
    }
    if (graph.inside().isPresent()) {
      return Folders.stem(graph.home().file());
    }
    return graph.kind() == FileKind.SUBGRAPH ? "By itself" : "";
  }

  private void showCount(int tips) {
    advice.setText(tips == 0 ? "" : "Advice: " + tips);
  }

  private static void set(Label label, String text, String tip) {
    label.setText(text);
    label.getTooltip().setText(tip);
  }

  private static ToggleButton toggle(String id, Command command, Ikon icon) {
    ToggleButton button = Parts.toggle(command.text().getValue());
    button.setId(id);
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(
        new Tooltip(button.getText() + "   " + command.keys().get(0).getDisplayText()));
    command.checked().orElseThrow().subscribe(button::setSelected);
    button.setOnAction(event -> command.run());
    return button;
  }
}
