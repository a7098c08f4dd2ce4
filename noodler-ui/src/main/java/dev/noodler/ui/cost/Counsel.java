package dev.noodler.ui.cost;

import dev.noodler.graph.model.Graph;
import dev.noodler.review.advice.Advice;
import dev.noodler.review.advice.Adviser;
import dev.noodler.ui.document.FileKind;
import java.util.ArrayList;
import java.util.List;

/** The advice for one order, best first. */
record Counsel(Order order, List<Tip> tips) {
  /**
   * One piece of it.
   *
   * @param emitter whose material it is about, or empty
   */
  record Tip(String emitter, Advice advice) {}

  /** This compiles many times, and stops early if its thread is interrupted. */
  static Counsel on(Bill bill) {
    List<Tip> tips = new ArrayList<>();
    if (isGivenFor(bill.order())) {
      for (Item item : bill.items()) {
        Priced now = item.now();
        Adviser.advise(now.build(), now.nodes(), bill.order().chip())
            .forEach(advice -> tips.add(new Tip(now.emitter(), advice)));
      }
    }
    return new Counsel(bill.order(), tips);
  }

  /** What a subgraph should do depends on what is wired into it, so advice is for materials. */
  static boolean isGivenFor(Order order) {
    return !(order instanceof Order.OfGraph graph)
        || (graph.inside().isEmpty() && graph.kind() != FileKind.SUBGRAPH);
  }

  /** Whether the nodes that it is about are the file's own, and so can be changed from here. */
  boolean isActionable() {
    return order instanceof Order.OfGraph graph && graph.kind() == FileKind.MATERIAL;
  }

  /** Whether a graph still has the logic that was advised on. */
  boolean holdsFor(Graph now) {
    return order instanceof Order.OfGraph advised
        && advised.graph().nodes().equals(now.nodes())
        && advised.graph().hasParametersOf(now);
  }
}
