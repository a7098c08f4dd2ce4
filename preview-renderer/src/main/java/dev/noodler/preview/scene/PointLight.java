package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;

/**
 * A lamp. It casts no shadow.
 *
 * @param position in world space
 * @param color what a white matt surface that faces it sends back at 1 m
 * @param range the metres at which its light has faded to nothing
 */
public record PointLight(Value position, Value color, double range) {
  /** How many the engine's uniforms hold. */
  public static final int MOST = 4;
}
