package dev.noodler.exchange.materialx.rule;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one kind of MaterialX node becomes.
 *
 * @param inputs the default of each, in order
 * @param locals each worked out when it is first used
 * @param heeded every name that it mentions; any other input is dropped
 */
public record Rule(
    String name,
    Map<String, Formula> inputs,
    Map<String, Formula> locals,
    List<Caveat> caveats,
    Set<String> heeded,
    Formula result) {
  /** A warning, given unless its condition is known to be false. */
  public record Caveat(Formula condition, String message) {}
}
