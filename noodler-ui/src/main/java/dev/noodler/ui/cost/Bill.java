package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.review.budget.Verdict;
import dev.noodler.ui.canvas.Heat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a file costs.
 *
 * @param items one for a graph; for an effect, one for each emitter whose material compiles
 * @param rows the estimate, shared out
 * @param problems those of the budgets, and the errors that cost an emitter its item
 */
record Bill(
    Order order,
    List<Item> items,
    List<Row> rows,
    List<Diagnostic> problems,
    boolean budgetsAreBroken) {
  /**
   * That of a selected emitter, or else the one that stands worst to its budget, and is dearest.
   */
  Item chief(Set<String> selection) {
    return items.stream()
        .max(
            Comparator.<Item, Boolean>comparing(item -> selection.contains(item.now().emitter()))
                .thenComparing(item -> item.verdict() == Verdict.OVER)
                .thenComparingDouble(item -> item.now().estimate().fragment().total().cycles()))
        .orElseThrow();
  }

  /** Whether the driver has been asked about all of it. */
  boolean isAnswered() {
    return items.stream()
        .flatMap(item -> Stream.concat(Stream.of(item.now()), item.saved().stream()))
        .allMatch(priced -> priced.answer().isPresent());
  }

  Bill answeredBy(Function<Shader, Optional<Meter.Answer>> driver) {
    return new Bill(
        order,
        items.stream().map(item -> item.answeredBy(driver)).toList(),
        rows,
        problems,
        budgetsAreBroken);
  }

  /** The colours and figures of the nodes in one stage. */
  Heat heat(Stage stage) {
    Map<String, Heat.Mark> marks = new HashMap<>();
    for (Row row : rows) {
      if (row.kind() == Row.Kind.NODE && row.stage() == stage && row.cost().cycles() > 0) {
        double cycles = row.cost().cycles();
        marks.put(
            row.name(),
            new Heat.Mark(row.share(), cycles < 1 ? "<1" : Reading.number(Math.rint(cycles))));
      }
    }
    return new Heat(true, marks);
  }
}
