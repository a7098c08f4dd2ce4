package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import java.util.List;
import java.util.function.Function;

/** A node with no input, whose outputs have fixed types and come from the mesh or the particle. */
record SourceNode(Signature signature, Function<NodeDefinition.Context, List<Expr>> values)
    implements NodeDefinition.Computed {
  SourceNode(
      String name,
      String category,
      String help,
      List<OutputPin> pins,
      Function<NodeDefinition.Context, List<Expr>> values) {
    this(new Signature(name, category, help, List.of(), pins), values);
  }

  /** One with a single output. */
  static SourceNode of(
      String name,
      String category,
      String help,
      Flow flow,
      Function<NodeDefinition.Context, Expr> value) {
    return new SourceNode(
        name,
        category,
        help,
        List.of(OutputPin.main(flow)),
        context -> List.of(value.apply(context)));
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature pins, List<Flow> inputs) {
    return Result.of(
        signature.outputs().stream()
            .map(pin -> new Flow(((PinType.Fixed) pin.type()).type(), pin.geometry()))
            .toList());
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, NodeDefinition.Context context) {
    return values.apply(context);
  }
}
