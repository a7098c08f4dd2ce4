package dev.noodler.nodes.values;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Optional;

/** The evaluator, at the centre of the quad. */
record Cpu(Json.Obj values) implements Environment {
  static Value shade(Compilation material, Json.Obj values) {
    Program program = material.program();
    Evaluator evaluator = new Evaluator(new Cpu(values));
    Value color = program.evaluate(evaluator).apply(program.color());
    return evaluator.discarded() ? Value.of(Type.FLOAT4, 0) : color;
  }

  @Override
  public Value read(Operator.Read source, Type type) {
    if (source instanceof Operator.ReadAttribute read) {
      return switch (read.attribute()) {
        case NORMAL -> Value.floats(0, 0, 1);
        case TANGENT -> Value.floats(1, 0, 0, 1);
        case UV -> Value.floats(0.5, 0.5);
        case COLOR -> Value.of(type, 1);
        default -> Value.of(type, 0);
      };
    }
    return given(source).map(json -> Rig.value(json, type)).orElse(Value.of(type, 0));
  }

  @Override
  public Texels texture(Operator.Read source) {
    Type type =
        source instanceof Operator.ReadEngine engine
            ? engine.uniform().type()
            : source instanceof Operator.ReadParameter read
                ? Wiring.typeOf(read.name())
                : Type.Sampler.SAMPLER_2D;
    return TestImage.of((Type.Sampler) type, given(source).orElse(Json.of(1)));
  }

  private Optional<Json> given(Operator.Read source) {
    if (source instanceof Operator.ReadEngine engine) {
      return values.get(engine.uniform().identifier());
    }
    return source instanceof Operator.ReadParameter read
        ? values.get(read.name())
        : Optional.empty();
  }
}
