package dev.noodler.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * What the game supplies to all of a bundle's materials: the camera, the object, the light, and the
 * rest of {@code docs/engine.md}. A value holds until it is set again, and is read when a material
 * is bound.
 *
 * <p>Names are always that page's, such as {@code nd_time}, whatever the library has mapped them to
 * in its shaders. A global of the library's lighting goes by its own. A wrong name or type is an
 * {@link IllegalArgumentException}.
 */
public final class Engine {
  private static final String WORLD_TO_CLIP = "nd_worldToClip";
  private static final String SHADOW_MAP = "nd_shadowMap";
  private static final String HANDEDNESS = "nd_handedness";

  private final Declarations declared = new Declarations("The engine", "uniform");
  private final Map<String, Value> values = new HashMap<>();
  private Set<String> globals = Set.of();
  private @Nullable Value sunToClip;

  Engine() {
    EngineDefaults.TYPES.forEach(declared::add);
  }

  /**
   * Sets the camera's three matrices, its position and its near plane.
   *
   * @param worldToView a rigid transform, after which the camera looks along -z
   * @param viewToClip a projection, with or without perspective, to OpenGL's depths of -1 to 1
   */
  public Engine camera(Matrix4fc worldToView, Matrix4fc viewToClip) {
    Matrix4f viewToWorld = worldToView.invertAffine(new Matrix4f());
    // The near plane is where clip z is -w.
    double near = (viewToClip.m32() + viewToClip.m33()) / (viewToClip.m22() + viewToClip.m23());
    return set("nd_worldToView", worldToView)
        .set("nd_viewToWorld", viewToWorld)
        .set(WORLD_TO_CLIP, viewToClip.mul(worldToView, new Matrix4f()))
        .set("nd_cameraPosition", viewToWorld.getTranslation(new Vector3f()))
        .set("nd_nearPlane", near);
  }

  /** Sets the transform of what is drawn next, with its inverse and its handedness. */
  public Engine object(Matrix4fc objectToWorld) {
    return set("nd_objectToWorld", objectToWorld)
        .set("nd_worldToObject", objectToWorld.invert(new Matrix4f()))
        .set(HANDEDNESS, objectToWorld.determinant3x3() < 0 ? -1 : 1);
  }

  /**
   * Turns the sun's shadows on. {@link Pass#SHADOW} then draws with this matrix in place of the
   * camera's.
   *
   * @param worldToClip the sun's view of a square, with no perspective
   * @param map the depth texture which that pass draws into, unfiltered and clamped
   * @param side of that texture, in texels
   */
  public Engine shadow(Matrix4fc worldToClip, int map, int side) {
    sunToClip = declared.numbers(WORLD_TO_CLIP, Value.Numbers.rows(worldToClip));
    double metres = 2 / worldToClip.getRow(0, new Vector3f()).length();
    return set(
            "nd_worldToShadow",
            new Matrix4f().translation(0.5f, 0.5f, 0.5f).scale(0.5f).mul(worldToClip))
        .set("nd_shadowTexel", 1.0 / side, metres / side)
        .texture(SHADOW_MAP, map);
  }

  /** Sets a number, a vector, or a matrix row by row. */
  public Engine set(String name, double... components) {
    values.put(name, declared.numbers(name, components));
    return this;
  }

  public Engine set(String name, Vector3fc vector) {
    return set(name, vector.x(), vector.y(), vector.z());
  }

  public Engine set(String name, Matrix4fc matrix) {
    return set(name, Value.Numbers.rows(matrix));
  }

  /** Supplies one of the game's textures, which is sampled by its own settings. */
  public Engine texture(String name, int texture) {
    values.put(name, declared.texture(name, texture));
    return this;
  }

  /** The uniforms of the library's own lighting that some material reads. */
  public Set<String> globals() {
    return globals;
  }

  void declare(Map<String, Type> newGlobals) {
    newGlobals.forEach(declared::add);
    globals = Set.copyOf(newGlobals.keySet());
  }

  /** What the game has set, if anything. */
  @Nullable Value get(String name, Pass pass) {
    if (pass == Pass.SHADOW && sunToClip != null && name.equals(WORLD_TO_CLIP)) {
      return sunToClip;
    }
    // The map cannot be read while it is drawn.
    return pass == Pass.SHADOW && name.equals(SHADOW_MAP) ? null : values.get(name);
  }

  void check(String name) {
    declared.typesOf(name);
  }

  boolean isMirrored() {
    return values.get(HANDEDNESS) instanceof Value.Numbers handedness && handedness.isNegative();
  }
}
