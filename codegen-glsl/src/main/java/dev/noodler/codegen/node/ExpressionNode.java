package dev.noodler.codegen.node;

import dev.noodler.codegen.analysis.SpaceFlow;
import dev.noodler.codegen.front.CgExpression;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds one Cg expression, whose free names are its inputs. */
final class ExpressionNode implements NodeDefinition.Computed {
  /** An editor checks on every key, and each text would otherwise be kept for ever. */
  private static final int MOST_REMEMBERED = 4096;

  private static final Place CODE = Place.pin("", Node.EXPRESSION_CODE);
  private static final Signature SIGNATURE =
      new Signature(
          Node.EXPRESSION,
          "Math",
          "One Cg expression, such as 0.5 + 0.5 * sin(x * 20). Each free name becomes an input.",
          List.of(),
          List.of(OutputPin.main(PinType.Open.ANY)));

  private final Map<String, Result<CgExpression>> parsed = new ConcurrentHashMap<>();

  @Override
  public List<String> settingKeys() {
    return List.of(Node.EXPRESSION_CODE);
  }

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {

    return onCode(parse(node))
        .map(
            expression ->
                SIGNATURE.withPins(
                    expression.inputs().stream()
                        .map(name -> InputPin.of(name, PinType.Open.ANY, unwired(name)))
                        .toList(),
                    SIGNATURE.outputs()));
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return onCode(parse(node).orElseThrow().routine(inputs.stream().map(Flow::type).toList()))
        .map(routine -> SpaceFlow.outputs(routine, inputs::get));
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    return context
        .builder()
        .run(
            parse(node.node())
                .orElseThrow()
                .routine(inputs.stream().map(Expr::type).toList())
                .orElseThrow(),
            inputs::get);
  }

  /** Whoever writes the name of an engine uniform does not mean 0, and is asked for a wire. */
  private static Fallback unwired(String name) {
    return name.startsWith("nd_") ? new Fallback.Required() : new Fallback.Constant(Literal.of(0));
  }

  private Result<CgExpression> parse(Node node) {
    if (parsed.size() > MOST_REMEMBERED) {
      parsed.clear();
    }
    return node.settings()
        .text(Node.EXPRESSION_CODE)
        .map(code -> parsed.computeIfAbsent(code, CgExpression::parse))
        .orElseGet(
            () ->
                Result.failure(
                    Diagnostic.error(
                        Place.WHOLE, "an expression node needs its \"code\", as text.")));
  }

  /** Moves messages from places in the text to the node's {@code code} setting. */
  private static <T> Result<T> onCode(Result<T> result) {
    List<Diagnostic> moved = new ArrayList<>();
    for (Diagnostic found : result.diagnostics()) {
      String where =
          found.place() instanceof Place.InText at
              ? (at.line() > 1 ? "line " + at.line() + ", " : "") + "column " + at.column() + ": "
              : "";
      moved.add(new Diagnostic(found.severity(), CODE, where + found.message()));
    }
    return Result.unlessErrors(moved, result::orElseThrow);
  }
}
