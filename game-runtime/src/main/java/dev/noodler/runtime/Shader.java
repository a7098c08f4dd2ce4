package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glVertexAttrib4f;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One pass of one material: a program, which others may share, and where each uniform comes from.
 *
 * @param attributes the optional ones that it reads
 */
record Shader(Program program, List<Slot> slots, List<Attribute> attributes) {
  /** Who may replace a uniform's exported value. */
  enum Source {
    ENGINE,
    PARAMETER,
    FIXED
  }

  /**
   * A uniform.
   *
   * @param name the one that the game knows it by
   */
  record Slot(Program.Uniform uniform, Source source, String name, Value exported) {}

  /** An attribute that a mesh may lack, and the value of its every component then. */
  record Attribute(int location, float absent) {}

  /** Uses the program, with the game's value for each slot that has one of the right type. */
  void use(Function<Slot, @Nullable Value> game) {
    program.use();
    int unit = 0;
    for (Slot slot : slots) {
      Value given = game.apply(slot);
      Value value =
          given != null && given.type().equals(slot.exported().type()) ? given : slot.exported();
      if (value instanceof Value.Texture texture) {
        texture.bind(unit);
        slot.uniform().setUnit(unit++);
      } else {
        slot.uniform().set((Value.Numbers) value);
      }
    }
    glActiveTexture(GL_TEXTURE0);
    for (Attribute each : attributes) {
      glVertexAttrib4f(each.location(), each.absent(), each.absent(), each.absent(), each.absent());
    }
  }
}
