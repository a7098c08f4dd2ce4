package dev.noodler.ui.app;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.canvas.Heat;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.cost.CostBar;
import dev.noodler.ui.cost.CostPane;
import dev.noodler.ui.cost.CostView;
import dev.noodler.ui.cost.Focus;
import dev.noodler.ui.cost.HeatLegend;
import dev.noodler.ui.cost.LiveCost;
import dev.noodler.ui.cost.Remedies;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.settings.Settings;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.tabs.Tabs;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;

/** Ties the cost's readout, pane and heat map to the tab in front. */
final class CostDesk {
  private final Desk desk;
  private final CostView view;
  private final ObjectProperty<Focus> focus;
  private final LiveCost cost;
  private final Remedies remedies;
  private final ObservableValue<Optional<Heat>> heat;

  CostDesk(Desk desk, Profile profile, Supplier<Result<Renderer>> openGl, Prompts prompts) {
    this.desk = desk;
    Settings settings = profile.settings();
    view = CostView.of(settings.flag("pane.cost.shown", false), desk.flag("heatMap", false));
    focus = new SimpleObjectProperty<>(inFront());
    cost =
        new LiveCost(
            focus,
            settings.choice("cost.chip", Chip.RDNA2),
            desk.documents(),
            profile.workers().costCrew(),
            profile.environment());
    remedies = new Remedies(openGl, profile.workers().baker(), desk::notify, prompts::report);
    // The way into a subgraph is known only after its tab has come to the front.
    desk.tabs().front().subscribe((before, now) -> Platform.runLater(this::refocus));
    desk.tabs().trail().subscribe((before, now) -> refocus());
    heat = cost.heat(view.stage());
    heat.subscribe(now -> paint());
    view.heat().subscribe((before, now) -> paint());
  }

  CostView view() {
    return view;
  }

  Region bar() {
    return new CostBar(cost, view);
  }

  Region pane() {
    return new CostPane(cost, view, remedies);
  }

  /** It takes no room unless a heat map is in sight. */
  Region legend() {
    Region legend = new HeatLegend(cost, view);
    ObservableValue<Boolean> hasCanvas =
        desk.tabs()
            .front()
            .flatMap(Tab::kind)
            .map(kind -> kind == FileKind.MATERIAL || kind == FileKind.SUBGRAPH);
    legend.visibleProperty().bind(view.heat().flatMap(on -> on ? hasCanvas : null).orElse(false));
    return legend;
  }

  /** The future completes when the driver's child has ended. */
  CompletableFuture<Void> close() {
    return CompletableFuture.allOf(cost.close(), remedies.close());
  }

  private void refocus() {
    Focus next = inFront();
    if (!next.file().equals(focus.get().file()) || !next.inside().equals(focus.get().inside())) {
      focus.set(next);
    }
    paint();
  }

  /** An entered subgraph is priced as part of the material that it was entered from. */
  private Focus inFront() {
    FileTab<?> front = (FileTab<?>) desk.subject();
    if (!(front instanceof GraphTab graph)) {
      return new Focus(front.document(), Optional.empty(), nodes -> {});
    }
    List<Tabs.Crumb> trail = desk.tabs().trail().getValue();
    Consumer<List<String>> reveal = nodes -> graph.bench().canvas().reveal(nodes);
    return !trail.isEmpty()
            && trail.get(trail.size() - 1).tab().equals(graph)
            && trail.get(0).tab() instanceof GraphTab outer
            && outer.kind().getValue() == FileKind.MATERIAL
        ? new Focus(outer.document(), Optional.of(graph.document()), reveal)
        : new Focus(graph.document(), Optional.empty(), reveal);
  }

  /** A canvas keeps its last map until it has been priced again, so that it does not flash. */
  private void paint() {
    Focus priced = focus.get();
    if (desk.subject() instanceof GraphTab graph
        && graph
            .document()
            .equals(priced.inside().isPresent() ? priced.inside().get() : priced.file())) {
      ObjectProperty<Heat> shown = graph.bench().heat();
      shown.set(view.heat().get() ? heat.getValue().orElse(shown.get()) : Heat.OFF);
    }
  }
}
