package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;

/**
 * A wire from another node's output.
 *
 * @param pin empty for the node's first output
 * @param swizzle empty for none
 */
public record Wire(String node, String pin, String swizzle) implements Input {
  /** Reads {@code node}, {@code node.pin} or {@code node.pin.swizzle}. */
  public static Wire parse(String text) {
    String[] parts = text.split("\\.", 3);
    return new Wire(parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
  }

  /** The same output and swizzle of another node. */
  public Wire withNode(String other) {
    return new Wire(other, pin, swizzle);
  }

  @Override
  public Json json() {
    return Json.of(toString());
  }

  @Override
  public String toString() {
    if (!swizzle.isEmpty()) {
      return node + "." + pin + "." + swizzle;
    }
    return pin.isEmpty() ? node : node + "." + pin;
  }
}
