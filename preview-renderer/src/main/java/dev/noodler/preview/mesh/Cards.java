package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.Random;
import org.joml.Vector3d;

/** A cloud of squares that face +z. Colour set 1 holds the middle of each. */
final class Cards {
  private static final int COUNT = 70;

  private Cards() {}

  static Mesh mesh() {
    Random random = new Random(2);
    Mesh cloud = new Mesh();
    for (Vector3d middle : Scatter.inBall(COUNT, random)) {
      double side = Curves.lerp(0.1, 0.24, Math.pow(random.nextDouble(), 1.5));
      Vector3d pivot = middle.mul(0.92);
      cloud.addAll(
          Grid.of(1, 1)
              .shaped((u, v) -> new Vector3d(u - 0.5, v - 0.5, 0).mul(side).add(pivot))
              .fill(Attribute.COLOR1, pivot, 1)
              .fill(Attribute.UV1, random.nextDouble(), 0));
    }
    return cloud;
  }
}
