package dev.noodler.preview.mesh;

import static dev.noodler.preview.mesh.Curves.lerp;
import static dev.noodler.preview.mesh.Curves.smoothstep;

import dev.noodler.codegen.engine.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Cards of hair on a wig stand that faces +z. Colour set 1 holds each card's root, and set 2 the
 * way out from the head. A card's v runs from root to tip.
 */
final class Hair {
  private static final Vector3dc SKULL = new Vector3d(0, 0.3, 0);
  private static final Vector3dc SKULL_HALF = new Vector3d(0.37, 0.45, 0.43);
  private static final int ROOTS = 700;
  private static final int SEGMENTS = 18;

  /** The x of the parting, on a skull of radius 1. */
  private static final double PARTING = 0.22;

  private Hair() {}

  static Mesh mesh() {
    Mesh bust = Grid.withPoles(64, 56).shaped((u, v) -> head(Curves.onSphere(u, v)));
    bust.addAll(Grid.of(32, 20).shaped(Hair::neck));
    for (int vertex = 0; vertex < bust.vertexCount(); vertex++) {
      Vector3d position = bust.vector(vertex, Attribute.POSITION);
      bust.set(vertex, Attribute.COLOR1, position);
      bust.set(vertex, Attribute.COLOR2, bust.vector(vertex, Attribute.NORMAL));
      Vector3d direction = position.sub(SKULL).div(SKULL_HALF).normalize();
      double scalp = smoothstep(-0.06, 0.02, aboveHairline(direction));
      bust.set(vertex, Attribute.UV2, 1 - 0.6 * scalp, scalp);
    }
    Random random = new Random(8);
    for (int i = 0; i < ROOTS; i++) {
      double height = 1 - 2 * (i + 0.5) / ROOTS;
      Vector3d root =
          Curves.heading(i * Curves.GOLDEN_ANGLE)
              .mul(Math.sqrt(1 - height * height))
              .add(0, height, 0);
      if (aboveHairline(root) > 0) {
        bust.addAll(card(root, random));
      }
    }
    // Two rows close the parting.
    for (int i = 0; i < 40; i++) {
      double angle = lerp(0.68, 2.3, i / 39.0);
      double x = PARTING + (i % 2 == 0 ? 0.005 : -0.005);
      bust.addAll(card(new Vector3d(x, 0.975 * Math.sin(angle), 0.975 * Math.cos(angle)), random));
    }
    return bust;
  }

  /** The hairline runs from high on the brow to the nape. */
  private static double aboveHairline(Vector3d direction) {
    return direction.y - lerp(-0.4, 0.62, smoothstep(-0.2, 0.8, direction.z));
  }

  /** An egg with a jaw, and the hint of a brow, a nose and lips. */
  private static Vector3d head(Vector3d on) {
    double jaw = smoothstep(0.1, -1, on.y);
    double face = smoothstep(0.2, 0.8, on.z);
    double relief =
        0.075
                * bump(on.x, lerp(0.15, 0.08, smoothstep(-0.35, 0.1, on.y)))
                * smoothstep(-0.42, -0.3, on.y)
                * smoothstep(0.25, -0.35, on.y)
            - 0.035 * bump(Math.abs(on.x) - 0.34, 0.22) * bump(on.y - 0.02, 0.13)
            + 0.022 * bump(on.x, 0.24) * bump(on.y + 0.58, 0.07);
    return new Vector3d(on)
        .mul(SKULL_HALF)
        .mul(1 - 0.14 * jaw, 1, 1 - 0.1 * jaw)
        .add(0, -0.13 * jaw * smoothstep(-0.5, 0.5, on.z), 0.12 * jaw + face * relief)
        .add(SKULL);
  }

  private static double bump(double x, double width) {
    return Math.exp(-x * x / (width * width));
  }

  /** A neck that flares into the stand's foot. */
  private static Vector3d neck(double u, double v) {
    double flare = Math.pow(1 - v, 3.5);
    return Curves.heading(Curves.around(u))
        .mul(0.165 + 0.36 * flare, 0, 0.175 + 0.2 * flare)
        .add(0, lerp(-0.85, 0.1, v), 0.04 * v - 0.04);
  }

  private static Mesh card(Vector3d root, Random random) {
    // Hair from higher up lies over hair from lower down.
    double layer = smoothstep(-0.5, 1, root.y) * lerp(0.6, 1, random.nextDouble());
    List<Vector3d> strand = strand(root, layer, random);
    double width = lerp(0.08, 0.13, random.nextDouble());
    Mesh card =
        Grid.of(1, SEGMENTS)
            .shaped(
                (u, v) -> {
                  int i = (int) Math.round(v * SEGMENTS);
                  Vector3d along =
                      new Vector3d(strand.get(Math.min(SEGMENTS, i + 1)))
                          .sub(strand.get(Math.max(0, i - 1)));
                  Vector3d across = along.cross(outward(strand.get(i))).normalize();
                  return across
                      .mul(width * (u - 0.5) * lerp(0.7, 1, Math.sqrt(v)))
                      .add(strand.get(i));
                });
    for (int vertex = 0; vertex < card.vertexCount(); vertex++) {
      card.set(vertex, Attribute.COLOR2, outward(card.vector(vertex, Attribute.POSITION)), 1);
    }
    return card.fill(Attribute.COLOR1, strand.get(0), 1)
        .fill(Attribute.UV1, random.nextDouble(), 0)
        .fill(Attribute.UV2, lerp(0.45, 1, layer), 1);
  }

  /** Combed from the parting and off the face, it lies over the skull and then falls in waves. */
  private static List<Vector3d> strand(Vector3d root, double layer, Random random) {
    double side = Math.signum(root.x - PARTING);
    double front = smoothstep(-0.8, 0.3, root.z);
    Vector3d way = new Vector3d(side * front, -0.25, -0.5 * (1 - front)).normalize();
    Vector3d point = new Vector3d(root).mul(SKULL_HALF).add(SKULL);
    double length = point.y + 0.48 + 0.3 * Math.max(0, root.y);
    double step = length * lerp(0.85, 1.1, random.nextDouble()) / SEGMENTS;
    double stray = random.nextDouble();
    List<Vector3d> points = new ArrayList<>(List.of(new Vector3d(point)));
    for (int i = 1; i <= SEGMENTS; i++) {
      Vector3d next = new Vector3d(point).fma(step, way);
      if (next.y > SKULL.y()) {
        double lift = 1.02 + 0.26 * layer * (1 - Math.exp(-6 * i * step));
        next.sub(SKULL).div(SKULL_HALF).normalize(lift).mul(SKULL_HALF).add(SKULL);
      }
      way = new Vector3d(next).sub(point).normalize();
      way.add(0, -step * lerp(14, 3, smoothstep(0.2, 0.55, next.y)), 0).normalize();
      point = next;
      // Neighbours wave together, and so gather into locks.
      double phase = 12 * point.y + 1.3 * Math.sin(5 * Math.atan2(point.x, point.z)) + 0.7 * stray;
      double wave = 0.036 * smoothstep(0.6, -0.1, point.y);
      Vector3d out = outward(point);
      points.add(
          new Vector3d(point)
              .fma(wave * Math.sin(phase), out)
              .fma(0.7 * wave * Math.cos(phase), new Vector3d(out).cross(Curves.UP)));
    }
    return points;
  }

  /** Away from the skull, or below its widest from the line under it. */
  private static Vector3d outward(Vector3d point) {
    return new Vector3d(point.x, Math.max(0, point.y - SKULL.y()), point.z).normalize();
  }
}
