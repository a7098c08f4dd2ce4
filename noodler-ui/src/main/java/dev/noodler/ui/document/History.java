package dev.noodler.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The contents that undo and redo move between. */
final class History<T> {
  /** A file's contents, with the name of the edit that made them. */
  private record Step<T>(String label, T value) {}

  private final Deque<Step<T>> past = new ArrayDeque<>();
  private final Deque<Step<T>> future = new ArrayDeque<>();
  private Step<T> present;

  /** Where a drag has got to. It is no step until it settles, so a cancelled one costs no redo. */
  private @Nullable Step<T> draft;

  History(T value) {
    present = new Step<>("", value);
  }

  T value() {
    return (draft == null ? present : draft).value();
  }

  void draft(String label, T value) {
    draft = new Step<>(label, value);
  }

  /** Makes the draft one step, unless it ended where it began. */
  void settle() {
    if (draft != null && !draft.value().equals(present.value())) {
      past.push(present);
      future.clear();
      present = draft;
    }
    draft = null;
  }

  void discardDraft() {
    draft = null;
  }

  void undo() {
    travel(past, future);
  }

  void redo() {
    travel(future, past);
  }

  /** The name of the edit that undo takes back; empty if there is none. */
  String undoLabel() {
    return present.label();
  }

  String redoLabel() {
    return future.isEmpty() ? "" : future.getFirst().label();
  }

  /** Changes every step alike, for a change that undo must not take back. */
  void rewrite(UnaryOperator<T> change) {
    settle();
    present = new Step<>(present.label(), change.apply(present.value()));
    for (Deque<Step<T>> steps : List.of(past, future)) {
      List<Step<T>> changed =
          steps.stream().map(step -> new Step<>(step.label(), change.apply(step.value()))).toList();
      steps.clear();
      steps.addAll(changed);
    }
  }

  private void travel(Deque<Step<T>> from, Deque<Step<T>> to) {
    settle();
    if (!from.isEmpty()) {
      to.push(present);
      present = from.pop();
    }
  }
}
