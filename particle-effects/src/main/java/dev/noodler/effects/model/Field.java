package dev.noodler.effects.model;

import java.util.ArrayList;
import java.util.List;

/** Something that pushes, slows or kills an emitter's particles, everywhere or in a volume. */
public record Field(Kind kind, Settings settings) {
  public static final Key.Varying GRAVITY =
      Keys.number("strength", 9.81, -20, 20, Keys.CURVED, "Metres a second, gained each second.");
  public static final Key.Varying STRENGTH =
      Keys.number("strength", 1, -20, 20, Keys.CURVED, "Metres a second, gained each second.");
  public static final Key.Varying GRIP =
      Keys.number(
          "strength",
          1,
          0,
          10,
          Keys.CURVED,
          "At 1, a difference in speed falls to 37% in a second.");
  public static final Key.Varying DOWN =
      Keys.vector("direction", Quantity.of(0, -1, 0), -1, 1, Keys.TIMED, "The way that it pulls.");
  public static final Key.Varying WIND =
      Keys.vector(
          "velocity", Quantity.of(1, 0, 0), -10, 10, Keys.TIMED, "The wind, in metres a second.");
  public static final Key.Amount POWER =
      Keys.amount(
          "power",
          0,
          -2,
          2,
          "It is divided by the distance to this power. 2 is a planet, and -1 a spring.");
  public static final Key.Varying ALONG =
      Keys.number("along", 0, -10, 10, Keys.TIMED, "The push along the axis.");
  public static final Key.Varying AROUND =
      Keys.number(
          "around", 0, -10, 10, Keys.TIMED, "The push around the axis, anticlockwise from above.");
  public static final Key.Varying AWAY =
      Keys.number("away", 0, -10, 10, Keys.TIMED, "The push away from the axis.");
  public static final Key.Amount EDDY =
      Keys.amount("eddy", 1, 0.001, 5, "Metres across the largest swirls.");
  public static final Key.Amount CHURN =
      Keys.amount("churn", 0.3, 0, 3, "How many times a second the swirls change.");

  public static final Key.Varying POSITION =
      Keys.vector("position", Quantity.of(0, 0, 0), -5, 5, Keys.TIMED, "The middle of the field.");
  public static final Key.Varying ROTATION =
      Keys.vector(
          "rotation",
          Quantity.of(0, 0, 0),
          -Math.PI,
          Math.PI,
          Keys.TIMED,
          "Turns the volume and the axis, which is y.");
  public static final Key.Choice<Volume> VOLUME =
      new Key.Choice<>("volume", Volume.NONE, "Where it acts. With none, everywhere.");
  public static final Key.Varying EXTENT =
      Keys.vector(
          "extent", Quantity.of(1), 0, 10, Keys.TIMED, "The volume's whole size, in metres.");
  public static final Key.Amount FALLOFF =
      Keys.fraction("falloff", 0, "The outer share of the volume, over which it fades to nothing.");
  public static final Key.Flag OUTSIDE =
      new Key.Flag("outside", false, "Whether it acts outside the volume instead.");

  /** The types of field. */
  public enum Kind {
    GRAVITY,
    DRAG,
    AIR,
    RADIAL,
    VORTEX,
    VOLUME_AXIS,
    TURBULENCE,
    KILL;

    /** The key of its strength. A kill field has none, and leaves this one at 1. */
    public Key.Varying strength() {
      return switch (this) {
        case GRAVITY -> Field.GRAVITY;
        case DRAG, AIR -> GRIP;
        case RADIAL, VORTEX, VOLUME_AXIS, TURBULENCE, KILL -> STRENGTH;
      };
    }

    /** Its own keys, and then those of its volume. */
    public List<Key<?>> keys() {
      List<Key<?>> own =
          switch (this) {
            case GRAVITY -> List.of(strength(), DOWN);
            case DRAG -> List.of(strength());
            case AIR -> List.of(strength(), WIND);
            case RADIAL, VORTEX -> List.of(strength(), POWER);
            case VOLUME_AXIS -> List.of(strength(), ALONG, AROUND, AWAY);
            case TURBULENCE -> List.of(strength(), EDDY, CHURN);
            case KILL -> List.of();
          };
      List<Key<?>> keys = new ArrayList<>(own);
      keys.addAll(List.of(POSITION, ROTATION, VOLUME, EXTENT, FALLOFF, OUTSIDE));
      return List.copyOf(keys);
    }

    public String help() {
      return switch (this) {
        case GRAVITY -> "Pulls one way.";
        case DRAG -> "Slows particles, the more the faster they go.";
        case AIR -> "Brings particles to the speed of a wind.";
        case RADIAL -> "Pushes away from a point, or with a negative strength pulls towards it.";
        case VORTEX -> "Pushes around an axis.";
        case VOLUME_AXIS -> "Pushes along, around and away from the axis of its volume.";
        case TURBULENCE -> "Swirls particles without gathering them.";
        case KILL -> "Kills the particles in its volume.";
      };
    }
  }

  public static Field of(Kind kind) {
    return new Field(kind, Settings.USUAL);
  }

  public <T> T get(Key<T> key) {
    return settings.get(key);
  }

  public <T> Field with(Key<T> key, T value) {
    return new Field(kind, settings.with(key, value));
  }
}
