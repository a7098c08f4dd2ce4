package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import java.util.List;

/**
 * The nodes that only tidy a graph. Each passes its one input on, with its type and its space. The
 * two ends of a portal are joined by a real wire, which an editor does not draw.
 */
public enum Relay implements NodeDefinition.Computed {
  REROUTE,
  PORTAL_IN,
  PORTAL_OUT;

  @Override
  public Signature signature() {
    InputPin pin = InputPin.of(Node.RELAY_INPUT, PinType.Open.ANY, Fallback.neutral(Type.FLOAT));
    return switch (this) {
      case REROUTE ->
          signature(
              Node.REROUTE, "A bend in a wire. It costs nothing.", pin, "Redirect", "Elbow", "Dot");
      case PORTAL_IN ->
          signature(
              Node.PORTAL_IN,
              "Gives a value a name, so that it can be read anywhere in the graph with no wire drawn.",
              pin,
              "Named Reroute",
              "Teleport In",
              "Register Local Var");
      case PORTAL_OUT ->
          signature(
              Node.PORTAL_OUT,
              "Reads the value of a portalIn.",
              pin.hiddenWith(pin.fallback()),
              "Teleport Out",
              "Get Local Var");
    };
  }

  private static Signature signature(String type, String help, InputPin pin, String... aliases) {
    return new Signature(
        type,
        "Wiring",
        help,
        List.of(pin),
        List.of(OutputPin.main(PinType.Open.ANY)),
        List.of(aliases));
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return Result.of(inputs);
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    return inputs;
  }
}
