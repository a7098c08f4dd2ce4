package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.canvas.Heat;
import dev.noodler.ui.document.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the file in front priced. The estimate follows each edit; the driver and the adviser are
 * asked when edits pause. A drag holds all three back until it ends. It is for the UI thread.
 */
public final class LiveCost {
  private record Outcome(Order order, Result<Bill> bill) {}

  private final ObservableValue<Focus> focus;
  private final ObjectProperty<Chip> chip;
  private final List<Document> open;
  private final Crew crew;
  private final Meter meter;
  private final Pricer pricer = new Pricer();
  private final LatestOnly<Outcome> estimator;
  private final LatestOnly<Bill> measurer;
  private final ObjectProperty<Optional<Bill>> bill = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Item>> chief = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Counsel>> counsel =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Diagnostic>> errors = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Set<String>> selection = new SimpleObjectProperty<>(Set.of());
  private final BooleanProperty advised = new SimpleBooleanProperty();
  private Subscription edits = Subscription.EMPTY;
  private @Nullable Order wanted;
  private @Nullable FutureTask<?> advising;

  /** Counts interruptions, so that a pause knows whether there was one. */
  private int turn;

  private boolean closed;

  /**
   * Starts pricing.
   *
   * @param open all open graphs, as they come and go
   * @param environment the variables that say where the driver and its cache are
   */
  public LiveCost(
      ObservableValue<Focus> focus,
      ObjectProperty<Chip> chip,
      List<Document> open,
      Crew crew,
      Map<String, String> environment) {
    this.focus = focus;
    this.chip = chip;
    this.open = open;
    this.crew = crew;
    meter = new Meter(environment);
    estimator = new LatestOnly<>(crew.estimator(), this::estimated);
    measurer = new LatestOnly<>(crew.measurer(), this::measured);
    focus.subscribe(this::turnTo);
    chip.subscribe((before, now) -> turnTo(focus.getValue()));
  }

  /** The heat of the nodes in front in one stage; empty until they have been priced. */
  public ObservableValue<Optional<Heat>> heat(ObservableValue<Stage> stage) {
    return stage.flatMap(shown -> bill.map(now -> now.map(found -> found.heat(shown))));
  }

  /** Starts no more work. The future completes when the driver's child has ended. */
  public CompletableFuture<Void> close() {
    closed = true;
    edits.unsubscribe();
    interrupt();
    return CompletableFuture.runAsync(meter::close, crew.estimator().worker());
  }

  Focus focus() {
    return focus.getValue();
  }

  ObjectProperty<Chip> chip() {
    return chip;
  }

  /** As of the last version that compiled; empty until one has. */
  ObservableValue<Optional<Bill>> bill() {
    return bill;
  }

  /** The material of the bill that the readout shows. */
  ObservableValue<Optional<Item>> chief() {
    return chief;
  }

  /** Why the present version has no price, if it has none. */
  ObservableValue<List<Diagnostic>> errors() {
    return errors;
  }

  /** The latest advice, which is for an earlier version unless {@link #advised}. */
  ObservableValue<Optional<Counsel>> counsel() {
    return counsel;
  }

  ObservableValue<Boolean> advised() {
    return advised;
  }

  /** The selected nodes, or the selected emitter. */
  ObservableValue<Set<String>> selection() {
    return selection;
  }

  /** A way to ask for machine code, of which only the latest request is sure of an answer. */
  Consumer<Priced> disassembler(BiConsumer<Priced, Result<Map<Stage, String>>> onCode) {
    LatestOnly<Runnable> requests = new LatestOnly<>(crew.measurer(), Runnable::run);
    return priced ->
        requests.submit(
            () -> {
              Result<Map<Stage, String>> code =
                  meter.disassemble(priced.estimate().chip(), priced.shader());
              return () -> onCode.accept(priced, code);
            });
  }

  private void turnTo(Focus next) {
    if (closed) {
      return;
    }
    edits.unsubscribe();
    wanted = null;
    errors.set(List.of());
    counsel.set(Optional.empty());
    show(Optional.empty());
    edits = next.onChange(this::follow).and(next.selection().subscribe(this::select));
    follow();
  }

  private void select(Set<String> selected) {
    selection.set(selected);
    chief.set(bill.get().map(found -> found.chief(selected)));
  }

  private void show(Optional<Bill> next) {
    bill.set(next);
    select(selection.get());
  }

  private void follow() {
    if (isDragging()) {
      interrupt();
      return;
    }
    Order order = focus().order(chip.get(), open);
    if (!order.equals(wanted)) {
      wanted = order;
      interrupt();
      advised.set(false);
      estimator.submit(() -> estimate(order));
    } else if (advising == null) {
      awaitPause();
    }
  }

  private boolean isDragging() {
    return focus().front().adjusting().getValue();
  }

  private void interrupt() {
    turn++;
    if (advising != null) {
      advising.cancel(true);
      advising = null;
    }
  }

  /** For the worker. */
  private Outcome estimate(Order order) {
    return new Outcome(
        order,
        LiveBuild.guarded(() -> pricer.price(order))
            .map(found -> found.answeredBy(shader -> meter.recall(order.chip(), shader))));
  }

  private void estimated(Outcome outcome) {
    if (outcome.order().equals(wanted)) {
      errors.set(outcome.bill().isOk() ? List.of() : outcome.bill().diagnostics());
      outcome.bill().value().ifPresent(found -> show(Optional.of(found)));
      awaitPause();
    }
  }

  private void awaitPause() {
    Optional<Bill> present = bill.get().filter(found -> found.order().equals(wanted));
    if (present.isPresent() && !(present.get().isAnswered() && advised.get())) {
      int mine = ++turn;
      crew.afterPause()
          .execute(
              () -> {
                if (mine == turn && !closed && !isDragging()) {
                  bill.get().ifPresent(this::paused);
                }
              });
    }
  }

  private void paused(Bill present) {
    if (!present.isAnswered()) {
      Chip measuredOn = present.order().chip();
      measurer.submit(
          () -> present.answeredBy(shader -> Optional.of(meter.measure(measuredOn, shader))));
    }
    if (!advised.get() && advising == null) {
      int mine = turn;
      FutureTask<?> task = new FutureTask<>(() -> advise(present, mine), true);
      advising = task;
      crew.adviser().worker().execute(task);
    }
  }

  private void measured(Bill answered) {
    if (bill.get().filter(shown -> shown.order().equals(answered.order())).isPresent()) {
      show(Optional.of(answered));
    }
  }

  /** For the worker. What it has when it is interrupted is not all, and so is dropped. */
  private void advise(Bill present, int since) {
    Result<Counsel> found = LiveBuild.guarded(() -> Result.of(Counsel.on(present)));
    crew.adviser()
        .ui()
        .execute(
            () -> {
              if (since == turn) {
                advising = null;
                counsel.set(found.value());
                advised.set(true);
              }
            });
  }
}
