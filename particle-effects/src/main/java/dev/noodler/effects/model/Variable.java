package dev.noodler.effects.model;

import dev.noodler.graph.file.Keywords;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What every particle has, under the names that scripts and materials use. */
public enum Variable {
  POSITION(3, true),
  VELOCITY(3, true),
  COLOR(4, true),
  SIZE(3, true),
  ROTATION(3, true),
  SPIN(3, true),
  /** Seconds. A particle dies when its age reaches its life. */
  LIFE(1, true),
  AGE(1, false),
  LIFE_FRACTION(1, false),
  /** From 0 to 1, and the same all its life. */
  SEED(1, false),
  /** 1 if it or its parent came from the walker's right foot, -1 from the left, or else 0. */
  FOOT(1, false);

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  /** What scripts are given besides. */
  private static final Set<String> RESERVED = Set.of("time", "dt", "groundHeight", "groundNormal");

  private final int width;
  private final boolean assignable;

  Variable(int width, boolean assignable) {
    this.width = width;
    this.assignable = assignable;
  }

  public int width() {
    return width;
  }

  /** Whether a script may change it. */
  public boolean assignable() {
    return assignable;
  }

  /** Why an attribute or a curve cannot have this name, if it cannot. */
  public static Optional<String> refusal(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.of(
          "\"" + name + "\" cannot be a name. Use a letter, then letters, digits or _.");
    }
    return RESERVED.contains(name) || Keywords.parse(Variable.class, name).isPresent()
        ? Optional.of("every particle already has \"" + name + "\". Choose another name.")
        : Optional.empty();
  }
}
