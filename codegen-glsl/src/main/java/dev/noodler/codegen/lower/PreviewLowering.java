package dev.noodler.codegen.lower;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.program.Motion;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.Surface;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers a graph for the editor, with the constants of its own nodes read from uniforms. */
public final class PreviewLowering {
  /** The uniform that picks one of {@link Showing.Pins}. It is no name that Cg could declare. */
  public static final String PICK = "shown pin";

  /**
   * A program for the preview.
   *
   * @param tiles one for each of {@link Showing.Pins}
   * @param suspects the nodes that {@link Showing.NonFinite} counts
   */
  public record Lowered(Program program, Tuning tuning, List<Tile> tiles, List<String> suspects) {}

  private final Scope scope;
  private final PreviewTap tap;
  private final GraphLowering lowering;
  private final ProgramBuilder builder;
  private final List<String> suspects = new ArrayList<>();
  private List<Tile> tiles = List.of();

  private PreviewLowering(
      CheckedGraph graph,
      NodeDefinitions definitions,
      Knobs knobs,
      Showing showing,
      @Nullable ParticleShape particles) {
    scope = new Scope(graph, definitions, null);
    tap = new PreviewTap(knobs);
    builder = new ProgramBuilder(true);
    lowering =
        new GraphLowering(
            graph.graph(),
            builder,
            tap,
            showing.isOnPlainMesh() ? null : ProjectedOutput.shapeOf(graph, particles),
            !showing.isOnPlainMesh());
  }

  /** Lowers what is to be shown, all of which must be sound in the graph. */
  public static Result<Lowered> lower(
      CheckedGraph graph,
      NodeDefinitions definitions,
      Showing showing,
      Room room,
      @Nullable ParticleShape particles) {
    if (Subgraph.expandedSize(graph.graph(), definitions) > Limits.EXPANDED_NODES) {
      return Result.failure(Subgraph.tooLarge());
    }
    Set<Knob> steering = new HashSet<>();
    while (true) {
      int known = steering.size();
      PreviewLowering attempt =
          new PreviewLowering(
              graph, definitions, new Knobs(graph.graph(), room, steering), showing, particles);
      Result<Program> program = attempt.lowering.attempt(() -> attempt.show(showing));
      if (steering.size() == known) {
        return program.map(attempt::lowered);
      }
    }
  }

  private Lowered lowered(Program program) {
    tap.knobs.finish(program);
    return new Lowered(
        program,
        Tuning.of(tap.knobs, scope.graph.graph(), tap.used.values()),
        tiles,
        List.copyOf(suspects));
  }

  private Program show(Showing showing) {
    if (showing instanceof Showing.Pins pins) {
      return pins(pins);
    }
    return showing instanceof Showing.Material ? lowering.material(scope.end(0)) : nonFinite();
  }

  private Program pins(Showing.Pins shown) {
    Surface surface =
        lowering.settle(
            shown.moved() ? lowering.motion(scope.end(0), UnaryOperator.identity()) : Motion.NONE);
    List<Expr> colors = shown.pins().stream().map(pin -> color(pin, surface)).toList();
    tiles = colors.stream().map(Tile::of).toList();
    builder.node("");
    Expr pick =
        builder.apply(
            new Operator.ReadImplied(PICK, Parameter.Numeric.of(Value.floats(0))), Type.FLOAT);
    Expr color = colors.get(0);
    for (int i = 1; i < colors.size(); i++) {
      Expr picked = builder.apply(Op.EQUAL, Type.BOOL, pick, Constant.of(Type.FLOAT, i));
      color = builder.apply(Op.SELECT, Type.FLOAT3, picked, colors.get(i), color);
    }
    // One node's discard would cut holes in the pictures of the others.
    builder.forgetDiscards();
    surface.discardOutside();
    return builder.finish(
        surface.clipPosition(),
        builder.apply(Op.CONSTRUCT, Type.FLOAT4, color, Constant.of(Type.FLOAT, 1)),
        "",
        List.of());
  }

  private Expr color(Wire pin, Surface surface) {
    Site site = scope.site(scope.graph.graph().indexOf(pin.node()));
    int output = pin.pin().isEmpty() ? 0 : site.node.signature().outputIndex(pin.pin());
    Expr value = lowering.value(new Site.Output(site, output));
    builder.node(site.path);
    if (value.type() instanceof Type.Sampler sampler) {
      value = builder.apply(Op.SAMPLE, Type.FLOAT4, value, coordinates(sampler, surface));
    } else if (value.type() instanceof Type.Matrix) {
      value = builder.part(value, 0);
    }
    if (!Parts.isFloatVector(value.type())) {
      value = builder.apply(Op.CONVERT, Type.FLOAT.withWidth(value.type().size()), value);
    }
    if (!pin.swizzle().isEmpty()) {
      value = builder.pick(value, Swizzle.parse(pin.swizzle()).orElseThrow());
    }
    return switch (value.type().size()) {
      case 2 -> builder.apply(Op.CONSTRUCT, Type.FLOAT3, value, Constant.of(Type.FLOAT, 0));
      case 4 -> builder.pick(value, Swizzle.range(0, 3));
      default -> builder.widen(value, 3);
    };
  }

  private Expr coordinates(Type.Sampler sampler, Surface surface) {
    if (sampler == Type.Sampler.SAMPLER_CUBE) {
      return surface.worldNormal();
    }
    Expr uv = surface.attribute(Attribute.UV);
    return sampler == Type.Sampler.SAMPLER_2D
        ? uv
        : builder.apply(Op.CONSTRUCT, Type.FLOAT3, uv, Constant.of(Type.FLOAT, 0.5));
  }

  private Program nonFinite() {
    Site output = scope.end(0);
    FiniteTest test = new FiniteTest(builder);
    // A triangle with a corner that is not finite has no pixel to paint.
    Surface surface = lowering.settle(lowering.motion(output, test::orZero));
    tap.carried(output, lowering.color(output));
    List<Expr> values = new ArrayList<>();
    tap.carried.forEach(
        (value, node) -> {
          if (value instanceof Apply && Parts.isFloatVector(value.type())) {
            values.add(value);
            suspects.add(node);
          }
        });
    builder.node(output.path);
    return builder.finish(surface.clipPosition(), test.firstOf(values), output.path, List.of());
  }
}
