package dev.noodler.graph.check;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.signature.Signature;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An earlier check against the same catalog, from which a new one takes all that still holds. */
final class Earlier {
  private final Findings before;
  private final Findings now;
  private final boolean sameParameters;

  /** Nodes that something was said of. They are checked again, so that it is said again. */
  private final Set<String> remarked = new HashSet<>();

  Earlier(CheckReport report, Findings now) {
    before = report.findings();
    this.now = now;
    sameParameters = now.graph.parameters().equals(before.graph.parameters());
    for (Diagnostic each : report.diagnostics()) {
      if (each.place() instanceof Place.InGraph at) {
        remarked.add(at.node());
      }
    }
  }

  /** The signature of the node at an index, if it cannot have changed. */
  @Nullable Signature signature(int index) {
    int old = unchanged(index);
    return old >= 0 && (sameParameters || now.graph.nodeAt(index).parameterName().isEmpty())
        ? before.signatures[old]
        : null;
  }

  /** The node at an index as it was, if it and the outputs that feed it are as they were. */
  @Nullable CheckedNode node(int index) {
    int old = unchanged(index);
    CheckedNode node = old < 0 ? null : before.nodes[old];
    if (node == null || !node.signature().equals(now.signatures[index])) {
      return null;
    }
    for (int pin = 0; pin < node.inputs().size(); pin++) {
      if (node.inputs().get(pin).source() instanceof CheckedInput.FromWire wire
          && !givesTheSame(wire.node())) {
        return null;
      }
    }
    return node;
  }

  /** A wire holds its source by an index, which must still be that node's. */
  private boolean givesTheSame(int index) {
    CheckedNode was = requireNonNull(before.nodes[index]);
    CheckedNode is = index < now.nodes.length ? now.nodes[index] : null;
    return is != null
        && is.id().equals(was.id())
        && is.outputs().equals(was.outputs())
        && is.signature().equals(was.signature());
  }

  /** A node's earlier index, or -1 if it is new, was edited or must be checked again. */
  private int unchanged(int index) {
    String id = now.graph.idAt(index);
    int old =
        index < before.nodes.length && before.graph.idAt(index).equals(id)
            ? index
            : before.graph.indexOf(id);
    return old >= 0
            && before.graph.nodeAt(old).equals(now.graph.nodeAt(index))
            && !remarked.contains(id)
        ? old
        : -1;
  }
}
