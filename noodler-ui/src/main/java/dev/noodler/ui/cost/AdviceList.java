package dev.noodler.ui.cost;

import dev.noodler.review.advice.Advice;
import dev.noodler.review.advice.Remedy;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.form.Form;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The advice, as cards. A click on one shows its nodes, and its button follows it. */
final class AdviceList extends VBox {
  private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

  private final LiveCost cost;
  private final Remedies remedies;
  private final ObservableValue<Boolean> seen;

  AdviceList(LiveCost cost, Remedies remedies, ObservableValue<Boolean> seen) {
    this.cost = cost;
    this.remedies = remedies;
    this.seen = seen;
    getStyleClass().add("advice-list");
    Stream.of(cost.counsel(), cost.advised(), cost.errors(), remedies.baking(), seen)
        .forEach(part -> part.subscribe((before, now) -> show()));
    show();
  }

  private void show() {
    if (!seen.getValue()) {
      return;
    }
    Optional<Counsel> counsel = cost.counsel().getValue();
    getChildren().clear();
    pseudoClassStateChanged(Parts.STALE, !cost.advised().getValue());
    counsel.ifPresent(found -> found.tips().forEach(tip -> getChildren().add(card(found, tip))));
    if (getChildren().isEmpty()) {
      getChildren().add(Form.label("nothing", whyEmpty(counsel)));
    }
  }

  private String whyEmpty(Optional<Counsel> counsel) {
    if (!cost.errors().getValue().isEmpty()) {
      return "There is no advice until it compiles.";
    }
    if (!cost.advised().getValue()) {
      return "Looking for savings…";
    }
    return counsel
        .map(
            found ->
                Counsel.isGivenFor(found.order())
                    ? "Nothing to advise."
                    : "Advice is given in the tab of a material that uses this subgraph.")
        .orElse("The adviser failed, which is a fault of Noodler and not of the graph.");
  }

  private Region card(Counsel counsel, Counsel.Tip tip) {
    Advice advice = tip.advice();
    String owner = tip.emitter().isEmpty() ? "" : tip.emitter() + ": ";
    VBox card =
        new VBox(
            Form.label("title", owner + advice.title()),
            Form.label("saving", advice.saving().describe()),
            Form.label("text", advice.text()));
    card.getStyleClass().add("advice");
    card.setOnMouseClicked(
        event -> {
          getChildren().forEach(each -> each.pseudoClassStateChanged(PICKED, each.equals(card)));
          cost.focus().show(tip.emitter(), advice.nodes());
        });
    advice.remedy().ifPresent(remedy -> card.getChildren().add(2, offer(counsel, remedy)));
    return card;
  }

  private Region offer(Counsel counsel, Remedy remedy) {
    if (!counsel.isActionable() || !(cost.focus().file() instanceof Document document)) {
      return Form.label(
          "elsewhere", "Open the material that has these nodes to do this in one click.");
    }
    boolean baking = remedies.baking().getValue();
    String text = baking && remedy instanceof Remedy.Bake ? "Baking…" : remedy.label();
    Button button = Parts.button("remedy", text, () -> remedies.follow(remedy, counsel, document));
    boolean unsaved = Remedies.needsSaving(remedy, document.home());
    button.setDisable(baking || unsaved || !cost.advised().getValue());
    FlowPane row = new FlowPane(8, 2, button);
    if (unsaved) {
      row.getChildren().add(Form.label("elsewhere", "Save it in your library first."));
    }
    return row;
  }
}
