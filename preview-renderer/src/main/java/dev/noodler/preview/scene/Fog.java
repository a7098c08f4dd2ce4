package dev.noodler.preview.scene;

/**
 * Mip fog, whose colour is the environment, less and less blurred with distance.
 *
 * @param density extinction a metre at y = 0; 0 for no fog
 * @param falloff density is multiplied by {@code exp(-falloff * y)}
 * @param near the metres up to which the environment is at its most blurred
 * @param far the metres at which it is sharp
 */
public record Fog(double density, double falloff, double near, double far) {
  public static final Fog NONE = new Fog(0, 0, 0, 40);
}
