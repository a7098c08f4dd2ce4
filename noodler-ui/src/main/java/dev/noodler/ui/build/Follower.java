package dev.noodler.ui.build;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one shader in step with a changing graph. New numbers reach it at once, and only a graph
 * that needs other code is compiled, in the background. If that fails, the last shader stays.
 */
final class Follower {
  private record Order(Subject subject, Showing showing) {
    Optional<Tunable> metBy(Optional<Tunable> candidate) {
      return candidate
          .filter(each -> each.showing().equals(showing))
          .flatMap(each -> each.tunedTo(subject.checked(), subject.nodes()));
    }
  }

  private record Outcome(Order order, Optional<Tunable> shader) {}

  private final ObjectProperty<Optional<Tunable>> shader =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty compiling = new SimpleBooleanProperty();
  private final LatestOnly<Outcome> compiler;
  private final Runnable onCompile;

  /** The order that no shader meets yet. */
  private @Nullable Order open;

  /** The worker's own. A drag that begins during a compile is served by that compile. */
  private Optional<Tunable> lastCompiled = Optional.empty();

  /** The worker runs {@code onCompile} for each compile. */
  Follower(Threads threads, Runnable onCompile) {
    this.onCompile = onCompile;
    compiler = new LatestOnly<>(threads, this::finish);
  }

  ObservableValue<Optional<Tunable>> shader() {
    return shader;
  }

  ObservableValue<Boolean> compiling() {
    return compiling;
  }

  /** Follows a subject with the present shader if that serves, or else with {@code spare}. */
  void follow(Subject subject, Showing showing, Optional<Tunable> spare, Supplier<Room> room) {
    Order order = new Order(subject, showing);
    Optional<Tunable> tuned = order.metBy(shader.get()).or(() -> order.metBy(spare));
    if (tuned.isPresent()) {
      settle(tuned);
    } else {
      Room given = room.get();
      submit(order, () -> order.metBy(lastCompiled).or(() -> compile(order, given)));
    }
  }

  /** Compiles even though the present shader serves. */
  void recompile(Subject subject, Showing showing, Room room) {
    Order order = new Order(subject, showing);
    submit(order, () -> compile(order, room));
  }

  void clear() {
    settle(Optional.empty());
  }

  private void submit(Order order, Supplier<Optional<Tunable>> job) {
    open = order;
    compiling.set(true);
    compiler.submit(() -> new Outcome(order, job.get()));
  }

  private Optional<Tunable> compile(Order order, Room room) {
    onCompile.run();
    Subject subject = order.subject();
    lastCompiled =
        LiveBuild.guarded(
                () -> Tunable.of(subject.checked(), subject.nodes(), order.showing(), room))
            .value();
    return lastCompiled;
  }

  private void finish(Outcome outcome) {
    Order wanted = open;
    if (wanted == null) {
      return;
    }
    Optional<Tunable> tuned = wanted.metBy(outcome.shader());
    if (tuned.isPresent() || wanted.equals(outcome.order())) {
      settle(tuned.or(shader::get));
    } else if (outcome.shader().isPresent() && outcome.order().showing().equals(wanted.showing())) {
      // A step on the way, without which a long drag that needs compiling would show nothing.
      shader.set(outcome.shader());
    }
  }

  private void settle(Optional<Tunable> result) {
    open = null;
    shader.set(result);
    compiling.set(false);
  }
}
