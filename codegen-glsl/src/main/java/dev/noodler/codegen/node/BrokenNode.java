package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import java.util.List;

/** Stands for a node whose file has errors, so that its users are told why and not "unknown". */
public record BrokenNode(String name, Diagnostic cause) implements NodeDefinition.Computed {
  @Override
  public Signature signature() {
    return new Signature(
        name,
        "Custom",
        "Its file has errors.",
        List.of(),
        List.of(OutputPin.main(PinType.Open.ANY)));
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {
    return Result.failure(cause);
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return Result.failure(cause);
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    throw new IllegalStateException(name + " cannot pass the type check");
  }
}
