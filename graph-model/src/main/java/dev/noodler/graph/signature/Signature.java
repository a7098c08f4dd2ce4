package dev.noodler.graph.signature;

import java.util.List;

/**
 * The outside of a node.
 *
 * @param outputs none for a material's output node, and at least one otherwise
 * @param aliases what other editors call it, for searching
 */
public record Signature(
    String name,
    String category,
    String help,
    List<InputPin> inputs,
    List<OutputPin> outputs,
    List<String> aliases) {
  public Signature {
    aliases = List.copyOf(aliases);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  public Signature(
      String name, String category, String help, List<InputPin> inputs, List<OutputPin> outputs) {
    this(name, category, help, inputs, outputs, List.of());
  }

  /** Whether this node is where a material ends. */
  public boolean isMaterialOutput() {
    return outputs.isEmpty();
  }

  /** The index of an input, or -1. */
  public int inputIndex(String pin) {
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).name().equals(pin)) {
        return i;
      }
    }
    return -1;
  }

  /** The index of an output, or -1. An empty name means the first, as it does in a wire. */
  public int outputIndex(String pin) {
    for (int i = 0; i < outputs.size(); i++) {
      if (pin.isEmpty() || outputs.get(i).name().equals(pin)) {
        return i;
      }
    }
    return -1;
  }

  /** The same node with other pins. */
  public Signature withPins(List<InputPin> newInputs, List<OutputPin> newOutputs) {
    return new Signature(name, category, help, newInputs, newOutputs, aliases);
  }
}
