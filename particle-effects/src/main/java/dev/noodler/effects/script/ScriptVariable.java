package dev.noodler.effects.script;

/**
 * A {@code float} or a vector of them that a script knows by name.
 *
 * @param first where its first component is, among the columns or among the uniforms
 */
public record ScriptVariable(String name, int width, Kind kind, int first) {
  /** Where a variable is kept, and whether a script may assign it. */
  public enum Kind {
    STATE,
    INPUT,
    UNIFORM
  }

  /** Each particle's own, to read and assign. */
  public static ScriptVariable state(String name, int width, int firstColumn) {
    return new ScriptVariable(name, width, Kind.STATE, firstColumn);
  }

  /** Each particle's own, only to read. */
  public static ScriptVariable input(String name, int width, int firstColumn) {
    return new ScriptVariable(name, width, Kind.INPUT, firstColumn);
  }

  /** The same for every particle. One called {@code time} also stands for {@code nd_time}. */
  public static ScriptVariable uniform(String name, int width, int firstIndex) {
    return new ScriptVariable(name, width, Kind.UNIFORM, firstIndex);
  }
}
