package dev.noodler.effects.script;

/** A curve or a ramp, which a script calls as {@code name(t)} for {@code width} floats. */
public record ScriptFunction(String name, int width, Lookup lookup) {
  /** Gives one component of the value. It allocates nothing, and takes any float, NaN too. */
  @FunctionalInterface
  public interface Lookup {
    float at(float t, int component);
  }
}
