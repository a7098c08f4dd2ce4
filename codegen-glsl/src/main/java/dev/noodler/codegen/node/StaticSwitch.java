package dev.noodler.codegen.node;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Type;
import java.util.List;

/** Chooses one of two inputs when compiling. The other is never lowered, and so costs nothing. */
public final class StaticSwitch implements NodeDefinition {
  /** The indices of its inputs. */
  public static final int CONDITION = 0;

  public static final int IF_TRUE = 1;
  public static final int IF_FALSE = 2;

  private static final Signature SIGNATURE =
      new Signature(
          "staticSwitch",
          "Logic",
          "Chooses one of two inputs when compiling; the other costs nothing. The condition is a constant or a static parameter.",
          List.of(
              pin("condition", new PinType.Fixed(Type.BOOL), Json.of(true)),
              pin("ifTrue", PinType.Open.ANY, Json.of(1)),
              pin("ifFalse", PinType.Open.ANY, Json.of(0))),
          List.of(OutputPin.main(PinType.Open.ANY)));

  StaticSwitch() {}

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  /** Both sides must fit, so that no setting of the switch can break the nodes after it. */
  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    Flow a = inputs.get(IF_TRUE);
    Flow b = inputs.get(IF_FALSE);
    if (!Type.widens(a.type(), b.type()) && !Type.widens(b.type(), a.type())) {
      return Result.failure(
          Diagnostic.error(
              Place.pin("", "ifFalse"),
              "expects " + a.type() + " to match ifTrue, but is given a " + b.type() + "."));
    }
    return Result.of(
        List.of(
            new Flow(
                Type.widens(a.type(), b.type()) ? b.type() : a.type(),
                Geometry.either(a.geometry(), b.geometry()))));
  }

  private static InputPin pin(String name, PinType type, Json usual) {
    return InputPin.of(name, type, new Fallback.Constant(new Literal(usual)));
  }
}
