package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * A material of a bundle, or an instance of one. It stays valid through reloads, and always draws
 * the newest export that could be loaded. A wrong name or type is an {@link
 * IllegalArgumentException}.
 */
public final class Material {
  private final Lineage lineage;
  private final @Nullable Material parent;
  private final Map<String, Value> overrides = new HashMap<>();

  Material(Lineage lineage, @Nullable Material parent) {
    this.lineage = lineage;
    this.parent = parent;
  }

  public String name() {
    return lineage.name();
  }

  /**
   * A material that follows this one, but for what is set on it. It holds nothing that must be
   * freed.
   */
  public Material instance() {
    return new Material(lineage, this);
  }

  /** The parameters that its shaders read, and so can be set. */
  public Set<String> parameters() {
    return lineage.look().parameters().keySet();
  }

  /** Sets a number, a vector, a linear colour, or a matrix row by row. It outlasts reloads. */
  public Material set(String parameter, double... components) {
    overrides.put(parameter, lineage.declared().numbers(parameter, components));
    return this;
  }

  public Material set(String parameter, boolean truth) {
    return set(parameter, truth ? 1 : 0);
  }

  public Material set(String parameter, Vector3fc vector) {
    return set(parameter, vector.x(), vector.y(), vector.z());
  }

  public Material set(String parameter, Matrix4fc matrix) {
    return set(parameter, Value.Numbers.rows(matrix));
  }

  /** Sets a parameter to one of the game's textures, which is sampled by its own settings. */
  public Material texture(String parameter, int texture) {
    overrides.put(parameter, lineage.declared().texture(parameter, texture));
    return this;
  }

  /** Takes back what was set here. */
  public Material reset(String parameter) {
    lineage.declared().typesOf(parameter);
    overrides.remove(parameter);
    return this;
  }

  /**
   * Whether its picture depends on one of the {@link Engine}'s uniforms, such as {@code
   * nd_sceneColor}.
   */
  public boolean reads(String uniform) {
    if (uniform.startsWith("nd_")) {
      lineage.engine().check(uniform);
    }
    return lineage.look().reads(uniform);
  }

  /** Whether it is blended with what is behind it, and so must be drawn after that. */
  public boolean isBlended() {
    return lineage.look().state().blends();
  }

  /** Whether projected particles should show on it. If not, draw it after them. */
  public boolean receivesProjections() {
    return lineage.look().state().receivesProjections();
  }

  /** What it reads of each particle; empty if it is for plain meshes. */
  public Optional<ParticleLayout> particles() {
    return lineage.look().particles();
  }

  /**
   * Sets the program, its uniforms and textures, and the blend, cull and depth state.
   *
   * @return false, with nothing set, if the material has no part in the pass
   */
  public boolean bind(Pass pass) {
    Look look = lineage.look();
    Shader shader = look.passes().get(pass);
    if (shader == null) {
      return false;
    }
    Engine engine = lineage.engine();
    shader.use(
        slot ->
            switch (slot.source()) {
              case ENGINE -> engine.get(slot.name(), pass);
              case PARAMETER -> override(slot);
              case FIXED -> null;
            });
    // Particles have frames of their own, which the object's transform does not mirror.
    (pass == Pass.MAIN ? look.state() : look.state().forDepth())
        .apply(engine.isMirrored() && look.particles().isEmpty());
    return true;
  }

  /**
   * Binds a pass, if the material has it, and runs the game's draw call. As in the preview, a
   * blended mesh with two sides is drawn twice, its back faces first.
   */
  public void draw(Pass pass, Runnable drawCall) {
    if (!bind(pass)) {
      return;
    }
    if (isBlended() && lineage.look().state().cull() == GL_NONE && particles().isEmpty()) {
      State.cull(GL_FRONT);
      drawCall.run();
      State.cull(GL_BACK);
    }
    drawCall.run();
  }

  @Override
  public String toString() {
    return name();
  }

  private @Nullable Value override(Shader.Slot slot) {
    for (Material each = this; each != null; each = each.parent) {
      Value value = each.overrides.get(slot.name());
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}
