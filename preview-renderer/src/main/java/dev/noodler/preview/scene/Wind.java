package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;

/**
 * The wind that every material shares. Its four factors are each 1 in a usual breeze.
 *
 * @param direction in world space, the way that it blows; of any length but 0
 */
public record Wind(
    Value direction, double intensity, double speed, double gustIntensity, double gustSpeed) {
  public static final Wind BREEZE = new Wind(Value.floats(1, 0, 0), 1, 1, 1, 1);
}
