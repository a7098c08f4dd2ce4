package dev.noodler.review.compare;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.survey.MaterialCost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A material set against its earlier self. It has at least one of the two states.
 *
 * @param causes in sentences, what differs apart from single nodes
 */
public record Entry(
    Optional<Reading> before,
    Optional<Reading> after,
    Change change,
    List<String> causes,
    List<NodeChange> nodes) {
  /** Those that fail, then those that changed, and within each the dearest. */
  public static final Comparator<Entry> MOST_PRESSING_FIRST =
      Comparator.comparing((Entry entry) -> entry.status().fails())
          .thenComparing(entry -> entry.change() != Change.NONE)
          .thenComparingDouble(
              entry -> entry.cost().map(it -> it.figures().cycles(Stage.FRAGMENT)).orElse(0.0))
          .reversed();

  /** How it differs from the baseline. Where nodes lie on the canvas is no difference. */
  public enum Change {
    NONE,
    ADDED,
    REMOVED,
    RENAMED,
    CHANGED
  }

  /** How it stands now. */
  public enum Status {
    BROKEN,
    OVER_BUDGET,
    WAIVED,
    WITHIN_BUDGET,
    NO_BUDGET,
    REMOVED;

    public boolean fails() {
      return this == BROKEN || this == OVER_BUDGET;
    }
  }

  /** A stage's cycles, both measured or both estimated. */
  public record Shift(double before, double after, boolean measured) {
    public double growth() {
      return after - before;
    }
  }

  static Entry alone(Reading reading, Change change) {
    Optional<Reading> only = Optional.of(reading);
    return change == Change.REMOVED
        ? new Entry(only, Optional.empty(), change, List.of(), List.of())
        : new Entry(Optional.empty(), only, change, List.of(), List.of());
  }

  static Entry of(Reading before, Reading after) {
    boolean sound = !before.isBroken() && !after.isBroken();
    List<NodeChange> nodes = sound ? NodeDiff.of(before, after) : List.of();
    List<String> causes = new ArrayList<>();
    boolean renamed = !before.name().equals(after.name());
    if (renamed) {
      causes.add("It was " + before.name() + ".");
    }
    if (sound) {
      addCauses(before, after, nodes, causes);
    } else if (before.isBroken() != after.isBroken()) {
      causes.add(before.isBroken() ? "The baseline's is broken." : "The baseline's compiles.");
    }
    Change change = nodes.isEmpty() && causes.isEmpty() ? Change.NONE : Change.CHANGED;
    return new Entry(
        Optional.of(before), Optional.of(after), renamed ? Change.RENAMED : change, causes, nodes);
  }

  /** As it is now, or else as it was. */
  public Reading latest() {
    return after.or(() -> before).orElseThrow();
  }

  public String name() {
    return latest().name();
  }

  public Optional<MaterialCost> cost() {
    return after.flatMap(Reading::cost);
  }

  public Status status() {
    if (cost().isEmpty()) {
      return after.isEmpty() ? Status.REMOVED : Status.BROKEN;
    }
    return switch (cost().get().verdict()) {
      case NONE -> Status.NO_BUDGET;
      case WITHIN -> Status.WITHIN_BUDGET;
      case WAIVED -> Status.WAIVED;
      case OVER -> Status.OVER_BUDGET;
    };
  }

  /** Nothing unless both states compile. Where only one was measured, the two estimates. */
  public Optional<Shift> shift(Stage stage) {
    return before
        .flatMap(Reading::figures)
        .flatMap(old -> after.flatMap(Reading::figures).map(now -> shift(old, now, stage)));
  }

  /** By how many estimated cycles one of its nodes grew. */
  public double growthOf(NodeChange node) {
    return after.flatMap(now -> node.after().map(now::cyclesOf)).orElse(0.0)
        - before.flatMap(old -> node.before().map(old::cyclesOf)).orElse(0.0);
  }

  /** The id that a node of today's graph has in the baseline's, if it is there. */
  public Optional<String> formerId(String id) {
    return nodes.stream()
        .filter(node -> node.after().equals(Optional.of(id)))
        .findFirst()
        .map(NodeChange::before)
        .orElse(before.filter(old -> !old.isBroken()).map(old -> id));
  }

  private static Shift shift(Figures old, Figures now, Stage stage) {
    return old.measured().isPresent() && now.measured().isPresent()
        ? new Shift(old.cycles(stage), now.cycles(stage), true)
        : new Shift(
            old.estimate().stage(stage).total().cycles(),
            now.estimate().stage(stage).total().cycles(),
            false);
  }

  private static void addCauses(
      Reading before, Reading after, List<NodeChange> nodes, List<String> causes) {
    boolean edited = nodes.stream().anyMatch(node -> node.kind() != NodeChange.Kind.KNOCK_ON);
    List<String> overrides = NodeDiff.differing(before.overrides(), after.overrides());
    if (!before.parent().equals(after.parent())) {
      causes.add("Its graph was that of " + before.parent().orElse("its own file") + ".");
    } else if (edited && after.parent().isPresent() && overrides.isEmpty()) {
      causes.add("It takes its graph from " + after.parent().get() + ".");
    }
    if (!overrides.isEmpty()) {
      causes.add("These overrides changed: " + String.join(", ", overrides) + ".");
    }
    if (!before.graph().state().equals(after.graph().state())) {
      causes.add("Its render state changed.");
    }
    if (!edited && causes.isEmpty() && !before.code().equals(after.code())) {
      causes.add("Its code changed, as when an emitter draws another shape.");
    }
  }
}
