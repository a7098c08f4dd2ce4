package dev.noodler.game;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glGenBuffers;

import dev.noodler.runtime.Material;
import dev.noodler.runtime.ParticleLayout;
import dev.noodler.runtime.Pass;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.lwjgl.BufferUtils;

/** The trail of a ghost who walks round the court: one projected box for each footfall. */
final class Prints {
  private static final int COUNT = 14;
  private static final float STEP_SECONDS = 0.6f;
  private static final float STEP_RADIANS = 0.2f;

  private final Material material;
  private final Mesh box = new Shapes().box(0, 0, 0, 1, 1, 1).build();
  private final int buffer = glGenBuffers();

  Prints(Material material) {
    this.material = material;
  }

  void draw(double seconds) {
    // An edit may change which inputs the material reads, so the layout is not kept.
    ParticleLayout layout = material.particles().orElseThrow();
    FloatBuffer records = BufferUtils.createFloatBuffer(COUNT * layout.floats());
    for (int i = 0; i < COUNT; i++) {
      int step = (int) (seconds / STEP_SECONDS) - i;
      float foot = step % 2 == 0 ? 1 : -1;
      float turn = 0.15f + STEP_RADIANS * step;
      float age = (float) (seconds - step * STEP_SECONDS);
      Vector3f place = new Vector3f(0, 0, 2.9f + 0.15f * foot).rotateY(turn).add(1.7f, 0, 1.4f);
      layout
          .put(records, i, "position", place.x, 0, place.z)
          .put(records, i, "rotation", 0, turn - (float) Math.PI / 2, 0)
          .put(records, i, "size", 0.95f * foot, 0.95f, 0.2f)
          .put(records, i, "color", 1, 1, 1, 1)
          .put(records, i, "age", age)
          .put(records, i, "lifeFraction", age / (COUNT * STEP_SECONDS));
    }
    box.bind();
    layout.attach(buffer);
    glBufferData(GL_ARRAY_BUFFER, records, GL_STREAM_DRAW);
    material.draw(Pass.MAIN, () -> box.draw(COUNT));
  }
}
