package dev.noodler.ui.canvas;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A heat map.
 *
 * @param marks by node; one that has none costs nothing
 */
public record Heat(boolean shown, Map<String, Mark> marks) {
  public static final Heat OFF = new Heat(false, Map.of());

  /** The shares, in percent, at which the levels above the first begin. */
  public static final List<Integer> STEPS = List.of(2, 5, 10, 25);

  private static final List<Role> LEVELS =
      List.of(Role.HEAT_0, Role.HEAT_1, Role.HEAT_2, Role.HEAT_3, Role.HEAT_4, Role.HEAT_5);

  /**
   * What one node costs.
   *
   * @param share from 0 to 1
   */
  public record Mark(double share, String figure) {
    static final Mark FREE = new Mark(0, "");

    Role role() {
      return share > 0 ? LEVELS.get(levelOf(share)) : Role.HEAT_0;
    }

    /** The colour of text on that colour. */
    Role ink() {
      return role() == Role.HEAT_4 || role() == Role.HEAT_5 ? Role.HEAT_HOT_TEXT : Role.HEAT_TEXT;
    }
  }

  public Heat {
    marks = Map.copyOf(marks);
  }

  /** From 1 to 5; level 0 is for what costs nothing. */
  public static int levelOf(double share) {
    return 1 + (int) STEPS.stream().filter(step -> 100 * share >= step).count();
  }

  /** Null while no map is shown. */
  @Nullable Mark markOf(String node) {
    return shown ? marks.getOrDefault(node, Mark.FREE) : null;
  }
}
