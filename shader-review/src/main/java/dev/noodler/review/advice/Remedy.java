package dev.noodler.review.advice;

import dev.noodler.graph.model.Graph;
import java.util.function.UnaryOperator;

/** The change that follows a piece of advice. */
public sealed interface Remedy {
  /** For a button, and for the undo step. */
  String label();

  /** A change of the graph alone. It holds for any layout of the graph that was advised on. */
  record Edit(String label, UnaryOperator<Graph> change) implements Remedy {}
}
