package dev.noodler.review.survey;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.List;

/**
 * The outcome of a {@link Survey}, in the order of its files.
 *
 * @param diagnostics every problem, once: those of the failures, of budgets' settings and of the
 *     driver. A broken budget is none of them.
 */
public record Costs(
    List<MaterialCost> materials, List<Failure> failures, List<Diagnostic> diagnostics) {
  /** A material or an effect that has errors. */
  public record Failure(Subject subject, List<Diagnostic> diagnostics) {
    public Failure {
      diagnostics = List.copyOf(diagnostics);
    }
  }

  public Costs {
    materials = List.copyOf(materials);
    failures = List.copyOf(failures);
    diagnostics = List.copyOf(diagnostics);
  }
}
