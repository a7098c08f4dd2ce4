package dev.noodler.codegen.node;

import dev.noodler.codegen.analysis.SpaceFlow;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.front.CgParameter;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A node that is a Cg function. */
public final class CgNode implements NodeDefinition.Computed {
  private final CgFunction function;
  private final Signature signature;
  private final Map<List<Flow>, Result<List<Flow>>> outputs = new ConcurrentHashMap<>();

  private CgNode(CgFunction function, Signature signature) {
    this.function = function;
    this.signature = signature;
  }

  /**
   * The node that a function is. It is none if it is static, or for a reason added as a warning.
   */
  public static Optional<CgNode> of(CgFunction function, List<Diagnostic> problems) {
    return function.isStatic()
        ? Optional.empty()
        : CgSignatures.read(function, problems).map(signature -> new CgNode(function, signature));
  }

  /** The same node, whose uniform globals are for the game to set and are no pins of the graph. */
  public CgNode withUniformsImplied() {
    List<InputPin> pins = new ArrayList<>(signature.inputs());
    for (CgParameter uniform : function.uniforms()) {
      Type type = uniform.declaredType();
      Parameter parameter =
          type instanceof Type.Sampler sampler
              ? new Parameter.Texture(sampler, "", Sampling.DEFAULT, Json.object())
              : Parameter.Numeric.of(
                  uniform.initial() != null ? uniform.initial().value() : Value.of(type, 0));
      int index = signature.inputIndex(uniform.name());
      pins.set(index, pins.get(index).hiddenWith(new Fallback.Implied(uniform.name(), parameter)));
    }
    return new CgNode(function, signature.withPins(pins, signature.outputs()));
  }

  /** Where its function is defined. */
  public Place place() {
    return function.place();
  }

  /** What is wrong with its code. A generic node that works at some width is not at fault. */
  public List<Diagnostic> check() {
    List<Result<Routine>> tries = function.widths().stream().map(function::entry).toList();
    return tries.stream()
        .filter(Result::isOk)
        .findFirst()
        .orElse(tries.get(tries.size() - 1))
        .diagnostics();
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature pins, List<Flow> inputs) {
    Result<List<Flow>> known = outputs.get(inputs);
    return known != null
        ? known
        : outputs.computeIfAbsent(
            inputs,
            flows -> {
              Result<Routine> routine = function.entry(width(i -> flows.get(i).type()));
              // Warnings are the library's to report, once, and not each node's.
              return Result.unlessErrors(
                  routine.diagnostics().stream().filter(Diagnostic::isError).toList(),
                  () ->
                      declared(
                          SpaceFlow.outputs(
                              routine.orElseThrow(), byParameter(routine.orElseThrow(), flows))));
            });
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    Routine routine = function.entry(width(i -> inputs.get(i).type())).orElseThrow();
    return context.builder().run(routine, byParameter(routine, inputs));
  }

  private List<Flow> declared(List<Flow> inferred) {
    return IntStream.range(0, signature.outputs().size())
        .mapToObj(i -> signature.outputs().get(i).declare(inferred.get(i)))
        .toList();
  }

  private int width(IntFunction<Type> inputType) {
    for (int i = 0; i < signature.inputs().size(); i++) {
      if (signature.inputs().get(i).type() == PinType.Open.FLOAT_N) {
        return inputType.apply(i).size();
      }
    }
    return 0;
  }

  private <T> IntFunction<T> byParameter(Routine routine, List<T> inputs) {
    return i -> inputs.get(signature.inputIndex(routine.parameters().get(i).variable().name()));
  }
}
