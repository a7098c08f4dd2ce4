package dev.noodler.graph.model;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import org.jspecify.annotations.Nullable;

/** A value of the material that an instance or a game can change. */
public sealed interface Parameter {
  Type type();

  /** The keys that no shader depends on: the group, the help, and any that are not known. */
  Json.Obj other();

  Parameter withOther(Json.Obj newOther);

  /** The heading that it is listed under; empty for none. */
  default String group() {
    return other().text("group").orElse("");
  }

  default String help() {
    return other().text("help").orElse("");
  }

  default Parameter withGroup(String group) {
    return withNote("group", group);
  }

  default Parameter withHelp(String help) {
    return withNote("help", help);
  }

  private Parameter withNote(String key, String text) {
    return withOther(text.isEmpty() ? other().without(key) : other().with(key, text));
  }

  /**
   * A scalar, vector or matrix.
   *
   * @param color whether it is edited as a colour; the numbers are linear either way
   * @param isStatic whether it is compiled in as a constant, which a static switch needs
   */
  record Numeric(
      Value value, @Nullable Range range, boolean color, boolean isStatic, Json.Obj other)
      implements Parameter {

    public static Numeric of(Value value) {
      return new Numeric(value, null, false, false, Json.object());
    }

    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public Numeric withOther(Json.Obj newOther) {
      return new Numeric(value, range, color, isStatic, newOther);
    }

    public Numeric withValue(Value newValue) {
      return new Numeric(newValue, range, color, isStatic, other);
    }

    public Numeric withRange(@Nullable Range newRange) {
      return new Numeric(value, newRange, color, isStatic, other);
    }

    public Numeric withColor(boolean newColor) {
      return new Numeric(value, range, newColor, isStatic, other);
    }

    public Numeric withStatic(boolean newStatic) {
      return new Numeric(value, range, color, newStatic, other);
    }
  }

  /**
   * An image.
   *
   * @param path relative to the material's file; empty for plain white
   */
  record Texture(Type.Sampler type, String path, Sampling sampling, Json.Obj other)
      implements Parameter {
    public static Texture of(String path, Sampling sampling) {
      return new Texture(Type.Sampler.SAMPLER_2D, path, sampling, Json.object());
    }

    @Override
    public Texture withOther(Json.Obj newOther) {
      return new Texture(type, path, sampling, newOther);
    }

    public Texture withPath(String newPath) {
      return new Texture(type, newPath, sampling, other);
    }

    public Texture withSampling(Sampling newSampling) {
      return new Texture(type, path, newSampling, other);
    }
  }
}
