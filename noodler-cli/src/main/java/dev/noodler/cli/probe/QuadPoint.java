package dev.noodler.cli.probe;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.Texels;
import dev.noodler.preview.scene.Shot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One point of the preview's quad, as the CPU evaluator sees it. */
public final class QuadPoint implements Environment {
  private final Shot shot;
  private final double u;
  private final double v;
  private final Map<String, Parameter> parameters;
  private final Map<String, Texels> images;

  private QuadPoint(
      Shot shot,
      double u,
      double v,
      Map<String, Parameter> parameters,
      Map<String, Texels> images) {
    this.shot = shot;
    this.u = u;
    this.v = v;
    this.parameters = parameters;
    this.images = images;
  }

  /** The point at these UVs, with the uniforms and the 2D textures of a shot. */
  public static Result<QuadPoint> of(Shot shot, double u, double v) {
    Map<String, Parameter> parameters = new HashMap<>();
    Map<String, Texels> images = new HashMap<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (Uniform uniform : shot.shader().uniforms()) {
      if (uniform.type() instanceof Type.Sampler && uniform.type() != Type.Sampler.SAMPLER_2D) {
        problems.add(
            Diagnostic.error(
                Place.WHOLE,
                "only 2D textures can be sampled on the CPU, and this reads a "
                    + uniform.type()
                    + ". Use --on gpu."));
      } else if (uniform instanceof Uniform.OfParameter own) {
        parameters.put(own.name(), shot.parameter(own));
        if (shot.parameter(own) instanceof Parameter.Texture texture) {
          Result<Texels> image = CpuTexture.load(shot.folder(), texture);
          problems.addAll(image.diagnostics());
          image.value().ifPresent(texels -> images.put(own.name(), texels));
        }
      }
    }
    return Result.unlessErrors(problems, () -> new QuadPoint(shot, u, v, parameters, images));
  }

  /** The colour and alpha of a material here, unless it discards the point. */
  public Optional<Value> shade(Program program) {
    Evaluator evaluator = new Evaluator(this);
    Value color = program.evaluate(evaluator).apply(program.color());
    return evaluator.discarded() ? Optional.empty() : Optional.of(color);
  }

  @Override
  public Value read(Operator.Read source, Type type) {
    if (source instanceof Operator.ReadAttribute read) {
      return switch (read.attribute()) {
        case POSITION -> Value.floats(2 * u - 1, 2 * v - 1, 0);
        case NORMAL -> Value.floats(0, 0, 1);
        case TANGENT -> Value.floats(1, 0, 0, 1);
        case UV -> Value.floats(u, v);
        case COLOR -> Value.of(type, 1);
        case UV1, UV2, UV3, COLOR1, COLOR2 -> Value.of(type, 0);
      };
    }
    if (source instanceof Operator.ReadEngine read) {
      return shot.engineValue(read.uniform()).orElseThrow();
    }
    if (source instanceof Operator.ReadParameter read) {
      // A parameter that the shader does not declare is read by dead steps only.
      return parameters.get(read.name()) instanceof Parameter.Numeric numeric
          ? numeric.value()
          : Value.of(type, 0);
    }
    return Value.of(type, shot.isMirrored() ? 0 : 1);
  }

  @Override
  public Texels texture(Operator.Read source) {
    return source instanceof Operator.ReadParameter read
        ? images.getOrDefault(read.name(), CpuTexture.WHITE)
        : CpuTexture.WHITE;
  }
}
