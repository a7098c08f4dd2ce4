package dev.noodler.preview.render;

import dev.noodler.effects.simulation.Outline;
import dev.noodler.preview.gl.InstanceBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The edges of boxes and volumes, as the records that {@code line.vert} takes. */
final class Lines {
  static final int STRIDE = 9;

  static final List<InstanceBuffer.Slot> SLOTS =
      List.of(
          new InstanceBuffer.Slot(10, 0, 3),
          new InstanceBuffer.Slot(11, 3, 3),
          new InstanceBuffer.Slot(12, 6, 3));

  private static final int SEGMENTS = 48;

  /** In metres, across the cross that marks a point. */
  private static final float CROSS = 0.2f;

  private record Line(Vector3fc start, Vector3fc end, Vector3fc color) {}

  private final List<Line> lines = new ArrayList<>();

  int count() {
    return lines.size();
  }

  void write(FloatBuffer records) {
    for (Line line : lines) {
      for (Vector3fc part : List.of(line.start(), line.end(), line.color())) {
        records.put(part.x()).put(part.y()).put(part.z());
      }
    }
  }

  void add(Outline outline, Vector3fc color) {
    Matrix4f placed = new Matrix4f().translation(outline.center()).rotate(outline.turn());
    Matrix4f sized = new Matrix4f(placed).scale(outline.extent());
    switch (outline.volume()) {
      case NONE -> cross(placed.scale(CROSS), color);
      case BOX -> box(sized, color);
      case SPHERE -> {
        ring(sized, 0, color);
        ring(new Matrix4f(sized).rotateX((float) Math.PI / 2), 0, color);
        ring(new Matrix4f(sized).rotateZ((float) Math.PI / 2), 0, color);
      }
      case CYLINDER -> {
        ring(sized, -0.5f, color);
        ring(sized, 0.5f, color);
        for (int i = 0; i < SEGMENTS; i += SEGMENTS / 4) {
          line(sized, onRing(i, -0.5f), onRing(i, 0.5f), color);
        }
      }
    }
  }

  /** The cube from -0.5 to 0.5, placed. */
  void box(Matrix4fc placed, Vector3fc color) {
    for (int axis = 0; axis < 3; axis++) {
      for (int edge = 0; edge < 4; edge++) {
        Vector3f start =
            new Vector3f(-0.5f)
                .setComponent((axis + 1) % 3, (edge & 1) - 0.5f)
                .setComponent((axis + 2) % 3, (edge >> 1) - 0.5f);
        line(placed, start, new Vector3f(start).setComponent(axis, 0.5f), color);
      }
    }
  }

  private void cross(Matrix4fc placed, Vector3fc color) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3f end = new Vector3f().setComponent(axis, 0.5f);
      line(placed, end.negate(new Vector3f()), end, color);
    }
  }

  private void ring(Matrix4fc placed, float height, Vector3fc color) {
    for (int i = 0; i < SEGMENTS; i++) {
      line(placed, onRing(i, height), onRing(i + 1, height), color);
    }
  }

  private static Vector3f onRing(int segment, float height) {
    return new Vector3f(0.5f, height, 0).rotateY((float) (2 * Math.PI * segment / SEGMENTS));
  }

  private void line(Matrix4fc placed, Vector3f start, Vector3f end, Vector3fc color) {
    lines.add(new Line(placed.transformPosition(start), placed.transformPosition(end), color));
  }
}
