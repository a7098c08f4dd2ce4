package dev.noodler.preview.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Random points that keep apart, by Mitchell's best-candidate method. */
final class Scatter {
  private static final int CANDIDATES = 6;

  private Scatter() {}

  /** Points in the ball of radius 1. */
  static List<Vector3d> inBall(int count, Random random) {
    List<Vector3d> points = new ArrayList<>();
    while (points.size() < count) {
      points.add(
          Stream.generate(() -> inCube(random))
              .filter(point -> point.length() < 1)
              .limit(CANDIDATES)
              .max(Comparator.comparingDouble(point -> clearance(point, points)))
              .orElseThrow());
    }
    return points;
  }

  private static Vector3d inCube(Random random) {
    return new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble())
        .mul(2)
        .sub(1, 1, 1);
  }

  private static double clearance(Vector3d point, List<Vector3d> others) {
    return others.stream().mapToDouble(point::distance).min().orElse(0);
  }
}
