package dev.noodler.preview.scene;

import dev.noodler.effects.ground.Ground;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.List;

/** The built-in lights around the mesh, each with its backdrop, and some with a ground. */
public enum Scene implements SceneSource {
  /** Soft boxes in a grey room, before a dark backdrop. The sun is the core of the key light. */
  STUDIO,
  /** An afternoon sun in a blue sky with some cloud, over open ground. */
  DAYLIGHT,
  /** The same sky with a low sun, exposed for its weaker light. */
  SUNSET,
  /** Three coloured lamps under a dark sky. The sun is the moon. */
  NIGHT,
  /** Radiance 1 all round, and no sun. A material that gains no energy is nowhere brighter. */
  FURNACE,
  /** Rippled sand under a low sun. */
  DUNES,
  /** Soft drifts on a clear day. */
  SNOW,
  /** Stone stairs beside a wall, and a crate on which nothing is projected. */
  STAIRS;

  private static final double[] AFTERNOON = {0.92, 0.83, 0.68};

  /** What one more atmosphere's thickness takes of red, green and blue. */
  private static final double[] EXTINCTION = {0.03, 0.2, 0.42};

  @Override
  public Sun sun() {
    return switch (this) {
      case STUDIO, FURNACE -> Sun.towards(-0.55, 0.62, 0.56);
      case DAYLIGHT -> Sun.towards(-0.56, 0.64, 0.53);
      case SUNSET -> new Sun(-1.15, 0.22, 1);
      case NIGHT -> new Sun(-2.0, 0.75, 1);
      case DUNES -> new Sun(-1.85, 0.32, 1);
      case SNOW -> new Sun(-1.95, 0.42, 1);
      case STAIRS -> new Sun(1.3, 0.62, 1);
    };
  }

  @Override
  public Ground ground() {
    return switch (this) {
      case DUNES -> Ground.DUNES;
      case SNOW -> Ground.SNOW;
      case STAIRS -> Ground.STAIRS;
      case STUDIO, DAYLIGHT, SUNSET, NIGHT, FURNACE -> Ground.FLAT;
    };
  }

  /** Unit length, in world space, towards the sun where it has not been moved. */
  public Value sunDirection() {
    return sun().direction();
  }

  /** Linear; what a white matt surface that faces the unmoved sun sends back. */
  public Value sunColor() {
    return sunColor(sun());
  }

  Value sunColor(Sun sun) {
    double[] color =
        switch (this) {
          case STUDIO -> new double[] {0.46, 0.44, 0.41};
          case DAYLIGHT -> throughAir(sun, 1);
          case SUNSET -> throughAir(sun, 2);
          case DUNES -> throughAir(sun, 2.3);
          case SNOW -> throughAir(sun, 1.6);
          case STAIRS -> throughAir(sun, 1.55);
          case NIGHT -> new double[] {0.09, 0.125, 0.21};
          case FURNACE -> new double[3];
        };
    return Value.generate(Type.FLOAT3, i -> color[i] * sun.intensity());
  }

  List<PointLight> lights() {
    return this == NIGHT
        ? List.of(
            new PointLight(Value.floats(-1.9, 0.9, 1.7), Value.floats(5.2, 2.9, 1.15), 9),
            new PointLight(Value.floats(2.3, 0.5, -0.5), Value.floats(0.5, 1.8, 3.2), 7),
            new PointLight(Value.floats(-1.7, 0.7, -2.6), Value.floats(1.5, 0.55, 0.3), 5))
        : List.of();
  }

  /** A lower sun shines through more air, which reddens it; at the horizon it goes out. */
  private static double[] throughAir(Sun sun, double gain) {
    double height = Math.sin(sun.pitch());
    double further = Math.max(0, airMass(height) - airMass(Math.sin(DAYLIGHT.sun().pitch())));
    double risen = Math.max(0, Math.min(1, 25 * height));
    double[] color = new double[3];
    for (int i = 0; i < 3; i++) {
      color[i] = gain * risen * AFTERNOON[i] * Math.exp(-EXTINCTION[i] * further);
    }
    return color;
  }

  private static double airMass(double height) {
    return 1 / (Math.max(height, 0) + 0.12);
  }
}
