package dev.noodler.nodes.values;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.type.Value;
import java.util.List;

/** One output of a node as a function of one of its inputs, on the evaluator. */
final class Field {
  private final String node;
  private final String pin;
  private final String output;
  private final Json.Obj others;
  private final Wiring wiring;
  private final Rig rig;

  /** {@code others} is the members of a JSON object of further inputs, with ' for ". */
  Field(String node, String pin, int width, String output, String others) {
    this.node = node;
    this.pin = pin;
    this.output = output;
    this.others =
        (Json.Obj) JsonDocument.parse("{" + others.replace('\'', '"') + "}").orElseThrow().root();
    this.wiring = Wiring.of(given(new double[width]), false);
    this.rig = new Rig(List.of(wiring));
  }

  Value at(double... input) {
    return rig.read(wiring, given(input), output, Cpu::shade);
  }

  private NodeCase given(double[] input) {
    return NodeCase.of(node, others.with(pin, Literal.of(input).json()));
  }
}
