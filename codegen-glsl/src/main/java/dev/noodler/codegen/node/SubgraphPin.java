package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.edit.SubgraphPins;
import dev.noodler.graph.model.Graph;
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
 * The two node types that make a subgraph's pins. Each passes its one input on, which for a {@code
 * subgraphInput} is the pin's default; where the subgraph is used, the caller's value takes its
 * place.
 */
public enum SubgraphPin implements NodeDefinition.Computed {
  INPUT,
  OUTPUT;

  /** The node type. */
  public String type() {
    return this == INPUT ? Node.SUBGRAPH_INPUT : Node.SUBGRAPH_OUTPUT;
  }

  /** The name of its one input. */
  String input() {
    return this == INPUT ? SubgraphPins.DEFAULT : SubgraphPins.VALUE;
  }

  @Override
  public List<String> settingKeys() {
    return List.of(SubgraphPins.NAME, Node.PIN_TYPE, SubgraphPins.HELP, SubgraphPins.ORDER);
  }

  @Override
  public Signature signature() {
    return signature(PinType.Open.ANY);
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {
    String name = pinType(node);
    List<PinType> types = PinEdits.types();
    return types.stream()
        .filter(type -> type.toString().equals(name))
        .findFirst()
        .map(type -> Result.of(signature(type)))
        .orElseGet(
            () ->
                Result.failure(
                    Diagnostic.error(
                        Place.pin("", Node.PIN_TYPE),
                        "there is no type \""
                            + name
                            + "\"."
                            + Spelling.hint(
                                name, types.stream().map(PinType::toString).toList()))));
  }

  String pinType(Node node) {
    return node.settings().text(Node.PIN_TYPE).orElse(this == INPUT ? "floatN" : "any");
  }

  private Signature signature(PinType type) {
    String help =
        this == INPUT
            ? "An input pin of the subgraph that this node is in."
            : "An output pin of the subgraph that this node is in.";
    Fallback fallback =
        type instanceof PinType.Fixed fixed
            ? Fallback.neutral(fixed.type())
            : Fallback.neutral(Type.FLOAT);
    return new Signature(
        type(),
        "Subgraph",
        help,
        List.of(InputPin.of(input(), type, fallback)),
        List.of(OutputPin.main(type)));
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
