package dev.noodler.codegen.lower;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lowers one program for several materials of a {@link Shape}, with some constants as uniforms. */
public final class SharedLowering implements Tap {
  /**
   * What lowering came to.
   *
   * @param read the lifted constants that it met, in that order
   * @param steering those that a static switch needs when compiling; the program is then an error
   */
  public record Lowered(Result<Program> program, List<Integer> read, Set<Integer> steering) {}

  private final Shape shape;
  private final Map<Integer, Type> lifted;
  private final Map<Operator, Integer> read = new LinkedHashMap<>();
  private final Set<Integer> steering = new TreeSet<>();

  private SharedLowering(Shape shape, Map<Integer, Type> lifted) {
    this.shape = shape;
    this.lifted = lifted;
  }

  /**
   * Lowers a material.
   *
   * @param lifted by a constant's index, the type of its uniform: its own, or a scalar for a vector
   *     whose components are always alike
   */
  public static Lowered lower(
      Shape shape,
      NodeDefinitions nodes,
      Map<Integer, Type> lifted,
      @Nullable ParticleShape particles) {
    SharedLowering tap = new SharedLowering(shape, lifted);
    Result<Program> program =
        GraphLowering.lower(shape.graph(), nodes, new ProgramBuilder(true), tap, particles);
    return new Lowered(program, List.copyOf(tap.read.values()), tap.steering);
  }

  @Override
  public Expr constant(ProgramBuilder builder, Site site, int pin, Value value) {
    return site.isOwn()
        ? number(builder, new Knob(site.node.id(), pin), value)
        : new Constant(value);
  }

  @Override
  public Expr alphaClip(ProgramBuilder builder, Value least) {
    return number(builder, Knob.ALPHA_CLIP, least);
  }

  @Override
  public List<Expr> compute(Site site, List<Expr> inputs, NodeDefinition.Context context) {
    List<Value> own = site.isOwn() ? OwnNumbers.of(site.node, context.parameters()) : List.of();
    List<Expr> numbers = new ArrayList<>();
    for (Value value : own) {
      numbers.add(
          number(
              context.builder(), new Knob(site.node.id(), inputs.size() + numbers.size()), value));
    }
    return numbers.stream().allMatch(Constant.class::isInstance)
        ? Tap.super.compute(site, inputs, context)
        : OwnNumbers.lower(site.node, inputs, numbers, context.builder());
  }

  @Override
  public void steered(Expr condition) {
    for (Apply step : Program.behind(List.of(condition))) {
      Optional.ofNullable(read.get(step.operator())).ifPresent(steering::add);
    }
  }

  private Expr number(ProgramBuilder builder, Knob knob, Value value) {
    int index = shape.indexOf(knob);
    Type type = lifted.get(index);
    if (type == null) {
      return new Constant(value);
    }
    Operator uniform =
        new Operator.ReadImplied(shape.names().get(index), Parameter.Numeric.of(Value.of(type, 0)));
    read.put(uniform, index);
    Expr number = builder.apply(uniform, type);
    return type.size() < value.size() ? builder.widen(number, value.size()) : number;
  }
}
