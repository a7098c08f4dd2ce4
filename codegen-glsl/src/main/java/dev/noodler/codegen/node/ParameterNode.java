package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import java.util.List;
import java.util.Optional;

/** Reads one of the material's parameters. */
final class ParameterNode implements NodeDefinition.Computed {
  private static final long MOST_COMPARISONS = 500_000;

  private static final Signature SIGNATURE =
      new Signature(
          Node.PARAMETER,
          "Input",
          "A value or texture from the material's parameter list, which a game can change without compiling again.",
          List.of(),
          List.of(OutputPin.main(PinType.Open.ANY)));

  @Override
  public List<String> settingKeys() {
    return List.of(Node.PARAMETER_NAME);
  }

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {
    Optional<String> name = node.parameterName();
    Parameter parameter = name.map(graph.parameters()::get).orElse(null);
    if (parameter == null) {
      String message =
          name.map(
                  written ->
                      "there is no parameter \""
                          + written
                          + "\" in the material's \"parameters\"."
                          + hint(written, graph))
              .orElse("a parameter node needs the \"name\" of one of the material's parameters.");
      return Result.failure(Diagnostic.error(Place.pin("", Node.PARAMETER_NAME), message));
    }
    return Result.of(
        SIGNATURE.withPins(
            List.of(), List.of(OutputPin.main(new PinType.Fixed(parameter.type())))));
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return Result.of(
        List.of(Flow.plain(((PinType.Fixed) signature.outputs().get(0).type()).type())));
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    String name = node.node().parameterName().orElseThrow();
    if (context.parameters().get(name) instanceof Parameter.Numeric numeric && numeric.isStatic()) {
      return List.of(new Constant(numeric.value()));
    }
    return List.of(
        context.builder().apply(new Operator.ReadParameter(name), node.outputs().get(0).type()));
  }

  /** Every node may be wrong, and each hint looks at every parameter. */
  private static String hint(String written, Graph graph) {
    boolean quick = (long) graph.nodes().size() * graph.parameters().size() <= MOST_COMPARISONS;
    return quick ? Spelling.hint(written, graph.parameters().keySet()) : "";
  }
}
