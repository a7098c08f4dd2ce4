package dev.noodler.effects.model;

import dev.noodler.graph.model.Range;
import java.util.List;

/** The settings of the figure who walks over the ground, on a line or a circle. */
public final class Walker {
  public static final Key.Varying POSITION =
      Keys.vector(
          "position",
          Quantity.of(0, 0, 0),
          -10,
          10,
          Keys.FIXED,
          "Where it sets out. The ground gives the height.");
  public static final Key.Amount HEADING =
      Keys.amount("heading", 0, -Math.PI, Math.PI, "The way it sets out, from +z towards +x.");
  public static final Key.Amount TURN =
      Keys.amount(
          "turn", 0.5, -2, 2, "Radians to its left for each metre. At 0 it walks straight.");
  public static final Key.Amount SPEED =
      new Key.Amount("speed", 1.2, new Range(0, 4), new Range(0, 100), "Metres a second.");
  public static final Key.Amount STRIDE =
      Keys.amount("stride", 0.65, 0.05, 1.5, "Metres from one footfall to the next.");
  public static final Key.Amount STANCE =
      Keys.amount("stance", 0.22, 0, 0.6, "Metres between the left and right tracks.");
  public static final Key.Amount SPLAY =
      Keys.amount("splay", 0.1, -0.5, 0.5, "How far the toes turn out.");
  public static final Key.Flag VISIBLE = new Key.Flag("visible", true, "Whether it is drawn.");

  public static final List<Key<?>> KEYS =
      List.of(POSITION, HEADING, TURN, SPEED, STRIDE, STANCE, SPLAY, VISIBLE);

  private Walker() {}
}
