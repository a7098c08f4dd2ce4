package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Ranges;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import java.util.Map;
import java.util.Objects;

/** The ranges that a material's inputs are taken to keep to. */
record Assumptions(Map<String, Parameter> parameters) implements Ranges.Sources {
  /** Stands for a number that is known only to be above 0. */
  private static final double SMALL = 1e-6;

  private static final Ranges.Bounds UNIT = new Ranges.Bounds(0, 1);
  private static final Ranges.Bounds SIGNED_UNIT = new Ranges.Bounds(-1, 1);
  private static final Ranges.Bounds NOT_NEGATIVE = new Ranges.Bounds(0, Double.POSITIVE_INFINITY);
  private static final Ranges.Bounds POSITIVE = new Ranges.Bounds(SMALL, Double.POSITIVE_INFINITY);

  @Override
  public Ranges.Bounds of(Operator.Read source, int component) {
    if (source instanceof Operator.ReadParameter read) {
      return of(Objects.requireNonNull(parameters.get(read.name())), component);
    }
    if (source instanceof Operator.ReadImplied read) {
      return of(read.parameter(), component);
    }
    if (source instanceof Operator.ReadAttribute read) {
      return switch (read.attribute()) {
        case UV, COLOR -> UNIT;
        case NORMAL, TANGENT -> SIGNED_UNIT;
        default -> Ranges.Bounds.ANY;
      };
    }
    if (source instanceof Operator.ReadParticle read) {
      return of(read.input());
    }
    return source instanceof Operator.ReadEngine read ? of(read.uniform()) : Ranges.Bounds.ANY;
  }

  private static Ranges.Bounds of(ParticleInput input) {
    if (input.equals(ParticleInput.LIFE_FRACTION) || input.equals(ParticleInput.SEED)) {
      return UNIT;
    }
    if (input.equals(ParticleInput.AGE) || input.equals(ParticleInput.COLOR)) {
      return NOT_NEGATIVE;
    }
    // A particle of no size has no pixels.
    return input.equals(ParticleInput.SIZE) ? POSITIVE : Ranges.Bounds.ANY;
  }

  private static Ranges.Bounds of(EngineUniform uniform) {
    return switch (uniform) {
      case SCREEN_SIZE, NEAR_PLANE, ENVIRONMENT_LEVELS, SCENE_DEPTH -> POSITIVE;
      case SUN_DIRECTION, WIND_DIRECTION -> SIGNED_UNIT;
      case SHADOW_MAP -> UNIT;
      case TIME,
          SUN_COLOR,
          ENVIRONMENT,
          IRRADIANCE,
          SCENE_COLOR,
          POINT_LIGHT_COLORS,
          FOG_DENSITY,
          WIND_INTENSITY,
          WIND_SPEED,
          GUST_INTENSITY,
          GUST_SPEED ->
          NOT_NEGATIVE;
      default -> Ranges.Bounds.ANY;
    };
  }

  /** A number keeps to its slider; without one, to its side of 0. */
  private static Ranges.Bounds of(Parameter parameter, int component) {
    if (!(parameter instanceof Parameter.Numeric numeric)) {
      String path = ((Parameter.Texture) parameter).path();
      return switch (ImageFormat.ofName(path).orElse(ImageFormat.PNG)) {
        case EXR, TIFF, DDS -> Ranges.Bounds.ANY;
        case HDR -> NOT_NEGATIVE;
        case PNG, JPEG, TGA, BMP, GIF -> UNIT;
      };
    }
    double value = numeric.value().get(component);
    Range range = numeric.range();
    if (range != null) {
      return new Ranges.Bounds(Math.min(value, range.min()), Math.max(value, range.max()));
    }
    if (numeric.color() || value == 0 || numeric.type().equals(Type.BOOL)) {
      return value < 0 ? Ranges.Bounds.ANY : NOT_NEGATIVE;
    }
    return value > 0 ? POSITIVE : new Ranges.Bounds(Double.NEGATIVE_INFINITY, -SMALL);
  }
}
