package dev.noodler.effects.model;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.json.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A source of particles that share a material and are drawn together.
 *
 * @param overrides values for the material's parameters, sorted; a texture's is a path relative to
 *     the effect's file
 * @param attributes what each particle has besides the usual, for scripts and the material, sorted
 * @param curves the curves and ramps that scripts call by name, sorted
 */
public record Emitter(
    String name,
    Settings settings,
    Map<String, Json> overrides,
    Map<String, Quantity> attributes,
    Map<String, Stops> curves,
    List<Field> fields,
    List<Child> children) {

  /** What a particle is drawn as. */
  public enum Shape {
    /** A box for a projected material, a mesh if one is named, or else a billboard. */
    AUTO,
    BILLBOARD,
    VELOCITY,
    MESH,
    BOX
  }

  /** The order of drawing, in which the last is on top. */
  public enum Sort {
    /** The farthest first. */
    DISTANCE,
    OLDEST_FIRST,
    NEWEST_FIRST
  }

  /** What the emitter's position and direction are measured from. */
  public enum Anchor {
    ORIGIN,
    /** The ground under the walker, with x to its right and -z ahead. */
    WALKER,
    /** Each footfall in turn, with y the ground's normal and -z towards the toes. */
    FEET,
    LEFT_FOOT,
    RIGHT_FOOT
  }

  /** What a particle does at the ground. */
  public enum Collision {
    NONE,
    BOUNCE,
    DIE
  }

  public static final Key.Flag ENABLED =
      new Key.Flag("enabled", true, "An emitter that is off makes no particles.");
  public static final Key.Text MATERIAL = new Key.Text("material", "", "A .noodle file.");
  public static final Key.Choice<Shape> SHAPE =
      new Key.Choice<>("shape", Shape.AUTO, "What each particle is drawn as.");
  public static final Key.Text MESH =
      new Key.Text("mesh", "", "A built-in mesh, or an OBJ, glTF or FBX file.");
  public static final Key.Amount STRETCH =
      Keys.amount(
          "stretch", 0, 0, 0.2, "Seconds of travel that are added to the height, for streaks.");
  public static final Key.Choice<Sort> SORT =
      new Key.Choice<>("sort", Sort.DISTANCE, "The order of drawing. The last is on top.");

  public static final Key.Choice<Anchor> ANCHOR =
      new Key.Choice<>(
          "anchor", Anchor.ORIGIN, "What the position and direction are measured from.");
  public static final Key.Varying POSITION =
      Keys.vector(
          "position",
          Quantity.of(0, 0, 0),
          -5,
          5,
          Keys.TIMED,
          "A curve over time moves the emitter.");
  public static final Key.Choice<Volume> VOLUME =
      new Key.Choice<>(
          "volume", Volume.NONE, "Particles start anywhere in it. With none, at a point.");
  public static final Key.Varying EXTENT =
      Keys.vector(
          "extent", Quantity.of(1), 0, 5, Keys.TIMED, "The volume's whole size, in metres.");

  public static final Key.Varying RATE =
      Keys.number("rate", 0, 0, 200, Keys.TIMED, "Particles a second.");
  public static final Key.Varying PER_METER =
      Keys.number(
          "perMeter", 0, 0, 100, Keys.TIMED, "Particles for each metre that the emitter moves.");
  public static final Key.Varying BURST =
      Keys.number(
          "burst",
          0,
          0,
          200,
          Keys.AT_BIRTH,
          "Particles at once, at the start or at each footfall.");
  public static final Key.Amount BURST_EVERY =
      Keys.amount("burstEvery", 0, 0, 5, "Seconds between bursts. At 0 there is one.");
  public static final Key.Amount START =
      Keys.amount(
          "start",
          0,
          0,
          10,
          "Seconds into each loop, or after each footfall, at which emission starts.");

  public static final Key.Varying LIFE = Keys.number("life", 1, 0, 10, Keys.AT_BIRTH, "Seconds.");
  public static final Key.Varying SPEED =
      Keys.number("speed", 0, -10, 10, Keys.AT_BIRTH, "Metres a second, at birth.");
  public static final Key.Varying DIRECTION =
      Keys.vector(
          "direction", Quantity.of(0, 1, 0), -1, 1, Keys.TIMED, "The way that particles set out.");
  public static final Key.Varying SPREAD =
      Keys.number(
          "spread",
          0,
          0,
          Math.PI,
          Keys.TIMED,
          "The most that they stray from the direction. 3.14 is every way.");
  public static final Key.Varying INHERIT =
      Keys.number(
          "inherit",
          0,
          -1,
          1,
          Keys.AT_BIRTH,
          "The share that they take of the emitter's velocity, or their parent's.");
  public static final Key.Varying SIZE =
      Keys.vector("size", Quantity.of(0.1), 0, 2, Keys.FREE, "A particle's whole size, in metres.");
  public static final Key.Varying ROTATION =
      Keys.vector(
          "rotation",
          Quantity.of(0, 0, 0),
          -Math.PI,
          Math.PI,
          Keys.AT_BIRTH,
          "About x, y and z. A sprite uses z.");
  public static final Key.Varying SPIN =
      Keys.vector(
          "spin",
          Quantity.of(0, 0, 0),
          -10,
          10,
          Keys.AT_BIRTH,
          "Radians a second that are added to the rotation.");
  public static final Key.Varying COLOR = Keys.color(Keys.FREE, "Linear, with alpha.");

  public static final Key.Choice<Collision> COLLISION =
      new Key.Choice<>("collision", Collision.NONE, "What a particle does at the ground.");
  public static final Key.Amount BOUNCE =
      Keys.fraction("bounce", 0.4, "The share of its speed into the ground that it gets back.");
  public static final Key.Amount FRICTION =
      Keys.amount(
          "friction",
          0.3,
          0,
          2,
          "At 0 it slides for ever. At 1 it holds on a slope of 45 degrees.");

  public static final Key.Script CREATE = new Key.Script("create", "Runs once, at birth.");
  public static final Key.Script UPDATE = new Key.Script("update", "Runs after every step.");

  /** Some keys that belong together, under a title. */
  public record Group(String title, List<Key<?>> keys) {}

  public static final List<Group> GROUPS =
      List.of(
          new Group("Look", List.of(ENABLED, MATERIAL, SHAPE, MESH, STRETCH, SORT)),
          new Group("Place", List.of(ANCHOR, POSITION, VOLUME, EXTENT)),
          new Group("Emission", List.of(RATE, PER_METER, BURST, BURST_EVERY, START)),
          new Group(
              "Particle",
              List.of(LIFE, SPEED, DIRECTION, SPREAD, INHERIT, SIZE, ROTATION, SPIN, COLOR)),
          new Group("Collision", List.of(COLLISION, BOUNCE, FRICTION)),
          new Group("Scripts", List.of(CREATE, UPDATE)));

  public static final List<Key<?>> KEYS =
      GROUPS.stream().flatMap(group -> group.keys().stream()).toList();

  public Emitter {
    overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    curves = Collections.unmodifiableMap(new TreeMap<>(curves));
    fields = List.copyOf(fields);
    children = List.copyOf(children);
  }

  /** An emitter with every usual value. */
  public static Emitter named(String name) {
    return new Emitter(name, Settings.USUAL, Map.of(), Map.of(), Map.of(), List.of(), List.of());
  }

  public <T> T get(Key<T> key) {
    return settings.get(key);
  }

  public <T> Emitter with(Key<T> key, T value) {
    return withSettings(settings.with(key, value));
  }

  public Emitter withName(String changed) {
    return new Emitter(changed, settings, overrides, attributes, curves, fields, children);
  }

  public Emitter withSettings(Settings changed) {
    return new Emitter(name, changed, overrides, attributes, curves, fields, children);
  }

  public Emitter withOverrides(Map<String, Json> changed) {
    return new Emitter(name, settings, changed, attributes, curves, fields, children);
  }

  public Emitter withAttributes(Map<String, Quantity> changed) {
    return new Emitter(name, settings, overrides, changed, curves, fields, children);
  }

  public Emitter withCurves(Map<String, Stops> changed) {
    return new Emitter(name, settings, overrides, attributes, changed, fields, children);
  }

  public Emitter withFields(List<Field> changed) {
    return new Emitter(name, settings, overrides, attributes, curves, changed, children);
  }

  public Emitter withChildren(List<Child> changed) {
    return new Emitter(name, settings, overrides, attributes, curves, fields, changed);
  }
}
