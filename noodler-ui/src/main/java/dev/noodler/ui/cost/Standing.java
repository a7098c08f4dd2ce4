package dev.noodler.ui.cost;

import static java.util.stream.Collectors.joining;

import dev.noodler.review.budget.Breach;
import dev.noodler.review.budget.Limit;
import dev.noodler.review.budget.Metric;
import dev.noodler.review.budget.Verdict;
import dev.noodler.review.measure.Figures;
import java.util.ArrayList;
import java.util.List;

/**
 * How a bill stands to its budget, in a few words and in full.
 *
 * @param words such as {@code Over budget: fragment samples}
 * @param notes whole sentences
 */
record Standing(Verdict verdict, String words, List<String> notes) {
  static Standing of(Bill bill, Item item) {
    Figures figures = item.now().figures();
    List<Breach> breaches = item.budget().breaches(figures);
    List<Limit> unchecked = item.budget().unchecked(figures);
    List<String> others =
        bill.items().stream()
            .filter(other -> !other.equals(item) && other.verdict() == Verdict.OVER)
            .map(other -> other.now().emitter())
            .toList();
    List<String> notes = new ArrayList<>();
    breaches.forEach(breach -> notes.add("Over budget in " + breach.message()));
    item.budget().waiver().ifPresent(reason -> notes.add("Waived: " + reason));
    others.forEach(name -> notes.add("The emitter \"" + name + "\" is over budget."));
    bill.problems().forEach(problem -> notes.add(problem.toString()));
    if (!unchecked.isEmpty() && item.now().answer().isPresent()) {
      notes.add(
          "Only the driver can check the budget's "
              + unchecked.stream().map(Limit::subject).collect(joining(", "))
              + ".");
    }
    if (bill.budgetsAreBroken()) {
      return new Standing(Verdict.OVER, "Budgets have errors", notes);
    }
    if (item.verdict() != Verdict.OVER && !others.isEmpty()) {
      return new Standing(Verdict.OVER, "Over budget: " + String.join(", ", others), notes);
    }
    String words =
        switch (item.verdict()) {
          case NONE -> unchecked.isEmpty() ? "No budget" : "Budget not checked";
          case WITHIN -> "Within budget";
          case WAIVED -> "Over budget, waived";
          case OVER -> "Over budget" + beyondCycles(breaches);
        };
    if (item.budget().limits().isEmpty()) {
      notes.add("No budget in noodler.json applies to it on " + bill.order().chip() + ".");
    }
    return new Standing(item.verdict(), words, notes);
  }

  /** Cycles have their own meters, but any other cause must be named. */
  private static String beyondCycles(List<Breach> breaches) {
    return breaches.stream().anyMatch(breach -> breach.limit().metric() == Metric.CYCLES)
        ? ""
        : ": " + breaches.get(0).limit().subject();
  }
}
