package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Variable;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.file.Keywords;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Vector3f;

/** An emitter's live particles, as a column for each component. Their order means nothing. */
final class Particles {
  static final int POSITION = column(Variable.POSITION);
  static final int VELOCITY = column(Variable.VELOCITY);
  static final int COLOR = column(Variable.COLOR);
  static final int SIZE = column(Variable.SIZE);
  static final int ROTATION = column(Variable.ROTATION);
  static final int SPIN = column(Variable.SPIN);
  static final int LIFE = column(Variable.LIFE);
  static final int AGE = column(Variable.AGE);
  static final int LIFE_FRACTION = column(Variable.LIFE_FRACTION);
  static final int SEED = column(Variable.SEED);
  static final int FOOT = column(Variable.FOOT);

  /** The seconds that it moves in its next step: less than a whole one if it was born within it. */
  static final int SPAN = Arrays.stream(Variable.values()).mapToInt(Variable::width).sum();

  /** How many ancestors it has. */
  static final int GENERATION = SPAN + 1;

  /** Of the ground under it. These are filled only for a script that reads them. */
  static final int GROUND_HEIGHT = GENERATION + 1;

  static final int GROUND_NORMAL = GROUND_HEIGHT + 1;

  static final byte ALIVE = 0;
  static final byte DYING = 1;

  /** A script discarded it or made a NaN of it, so it has no children. */
  static final byte BROKEN = 2;

  private static final int LEAST_ROOM = 64;

  /** Where a variable or an attribute is kept. */
  record Slot(int column, int width) {}

  final float[][] columns;

  /** Each particle's number in the order of birth. It may wrap around. */
  int[] serials = {};

  /** What each particle's random numbers come from. */
  int[] keys = {};

  byte[] fates = {};
  int count;

  /** The serial of the next to be born. */
  int born;

  private final Map<String, Slot> slots = new LinkedHashMap<>();

  Particles(Emitter emitter) {
    for (Variable variable : Variable.values()) {
      slots.put(Keywords.of(variable), new Slot(column(variable), variable.width()));
    }
    int next = GROUND_NORMAL + 3;
    for (Map.Entry<String, Quantity> attribute : emitter.attributes().entrySet()) {
      slots.put(attribute.getKey(), new Slot(next, attribute.getValue().width()));
      next += attribute.getValue().width();
    }
    columns = new float[next][0];
  }

  static int column(Variable variable) {
    return Arrays.stream(Variable.values())
        .takeWhile(each -> each != variable)
        .mapToInt(Variable::width)
        .sum();
  }

  /** The variables and then the attributes, by name. */
  Map<String, Slot> slots() {
    return slots;
  }

  /** Adds a particle whose columns are yet to be filled, and returns its index. */
  int add(int emitterKey) {
    if (count == fates.length) {
      grow(Math.min(Math.max(LEAST_ROOM, 2 * count), Limits.LIVE_PARTICLES));
    }
    serials[count] = born;
    keys[count] = Dice.key(emitterKey, born++);
    fates[count] = ALIVE;
    return count++;
  }

  /** Marks a particle for removal at the end of the step. The worse of two fates holds. */
  void doom(int index, byte fate) {
    fates[index] = (byte) Math.max(fates[index], fate);
  }

  /** Removes a particle by moving the last into its place. */
  void remove(int index) {
    count--;
    for (float[] column : columns) {
      column[index] = column[count];
    }
    serials[index] = serials[count];
    keys[index] = keys[count];
    fates[index] = fates[count];
  }

  Vector3f get(int column, int index, Vector3f into) {
    return into.set(columns[column][index], columns[column + 1][index], columns[column + 2][index]);
  }

  void set(int column, int index, Vector3f value) {
    columns[column][index] = value.x;
    columns[column + 1][index] = value.y;
    columns[column + 2][index] = value.z;
  }

  private void grow(int room) {
    for (int i = 0; i < columns.length; i++) {
      columns[i] = Arrays.copyOf(columns[i], room);
    }
    serials = Arrays.copyOf(serials, room);
    keys = Arrays.copyOf(keys, room);
    fates = Arrays.copyOf(fates, room);
  }
}
