package dev.noodler.preview.mesh;

import static dev.noodler.preview.mesh.Curves.UP;
import static dev.noodler.preview.mesh.Curves.lerp;

import dev.noodler.codegen.engine.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A small tree with a card for each leaf. Colour sets 0, 2 and 1 hold the pivots of its trunk, its
 * branches and its leaves.
 */
final class Plant {
  private static final int BRANCHES = 13;
  private static final int TWIGS = 7;
  private static final int LEAVES_ON_A_TWIG = 20;
  private static final Vector3dc ROOT = new Vector3d(0, -0.9, 0);

  private record Leaf(Mesh card, Vector3d middle) {}

  private final Random random = new Random(5);
  private final Mesh tree = new Mesh();
  private final List<Leaf> leaves = new ArrayList<>();

  private Plant() {}

  static Mesh mesh() {
    return new Plant().grow();
  }

  private Mesh grow() {
    Grid.Form bole = Curves.tube(Plant::trunk, Plant::trunkRadius);
    Mesh trunk =
        Grid.of(20, 32)
            .shaped(
                (u, v) -> {
                  // Buttresses spread into roots, which lie level with the ground.
                  double ribs = 1 + 0.3 * Math.exp(-9 * v) * Math.cos(5 * Curves.around(u));
                  Vector3d point = trunk(v).lerp(bole.at(u, v), ribs);
                  return point.setComponent(1, lerp(trunk(v).y, point.y, Math.min(1, 5 * v)));
                });
    addWood(trunk, ROOT, 0);
    for (int i = 0; i < BRANCHES; i++) {
      addBranch(i / (BRANCHES - 1.0), 2.0 + i * Curves.GOLDEN_ANGLE);
    }
    for (Leaf leaf : leaves) {
      tree.addAll(leaf.card().fill(Attribute.UV2, openness(leaf), 0));
    }
    return tree.fill(Attribute.COLOR, ROOT, 1);
  }

  private static Vector3d trunk(double t) {
    return new Vector3d(ROOT)
        .add(0.16 * Math.sin(6.5 * t) * (1 - 0.5 * t), 1.42 * t, 0.07 * Math.sin(4.5 * t) * t);
  }

  private static double trunkRadius(double t) {
    return lerp(0.08, 0.008, t) + 0.075 * Math.exp(-12 * t);
  }

  /** The rank runs from 0 for the lowest and longest to 1 for the top one. */
  private void addBranch(double rank, double bearing) {
    double height = lerp(0.36, 0.98, Math.pow(rank, 0.9));
    Vector3d base = trunk(height);
    double length = lerp(0.62, 0.16, Math.pow(rank, 1.7)) * between(0.92, 1.08);
    Vector3d out = Curves.heading(bearing);
    Vector3d tip = new Vector3d(base).fma(length, out).add(0, between(0.15, 0.26), 0);
    Vector3d elbow =
        new Vector3d(base).fma(0.35 * length, Curves.heading(bearing + between(-0.6, 0.6)));
    DoubleFunction<Vector3d> branch = Curves.arc(base, elbow.setComponent(1, tip.y), tip);
    double girth = 0.6 * trunkRadius(height);
    addWood(Grid.of(6, 8).shaped(Curves.tube(branch, t -> lerp(girth, 0.004, t))), base, 1);
    for (int i = 0; i < TWIGS; i++) {
      double place = lerp(1, 0.55, i / (TWIGS - 1.0));
      double fan = i == 0 ? 0 : (i % 2 == 0 ? 1 : -1) * lerp(0.4, 1.6, (double) i / TWIGS);
      Vector3d from = branch.apply(place);
      Vector3d reach = Curves.heading(bearing + fan).mul(between(0.2, 0.3));
      DoubleFunction<Vector3d> twig =
          Curves.arc(
              from,
              new Vector3d(from).fma(0.5, reach).add(0, between(0.03, 0.11), 0),
              new Vector3d(from).add(reach).add(0, between(-0.06, 0.06), 0));
      addWood(Grid.of(4, 3).shaped(Curves.tube(twig, t -> lerp(0.006, 0.002, t))), base, 1);
      for (int leaf = 0; leaf < LEAVES_ON_A_TWIG; leaf++) {
        addLeaf(
            twig.apply(leaf < 3 ? 1 - 0.04 * leaf : between(0.05, 1)),
            bearing + fan + between(-1.9, 1.9),
            base);
      }
    }
  }

  private void addWood(Mesh wood, Vector3dc branchPivot, double onBranch) {
    tree.addAll(
        wood.fill(Attribute.COLOR1, branchPivot, 0)
            .fill(Attribute.COLOR2, branchPivot, onBranch)
            .fill(Attribute.UV2, lerp(0.9, 0.6, onBranch), 0));
  }

  /** A square card, folded along its midrib, with the stalk at the middle of its lower edge. */
  private void addLeaf(Vector3d stalk, double bearing, Vector3d branchPivot) {
    double size = between(0.11, 0.155);
    Vector3d along = Curves.heading(bearing).add(0, between(-1.2, 0.7), 0).normalize();
    Vector3d across =
        new Vector3d(along)
            .cross(UP)
            .normalize()
            .rotateAxis(between(-0.6, 0.6), along.x, along.y, along.z);
    Vector3d face = new Vector3d(across).cross(along);
    Mesh card =
        Grid.of(2, 1)
            .shaped(
                (u, v) ->
                    new Vector3d(stalk)
                        .fma(size * v, along)
                        .fma(size * (u - 0.5), across)
                        .fma(-0.35 * size * Math.abs(u - 0.5), face));
    card.fill(Attribute.COLOR1, stalk, 1)
        .fill(Attribute.COLOR2, branchPivot, 1)
        .fill(Attribute.UV1, random.nextDouble(), 0);
    leaves.add(new Leaf(card, new Vector3d(stalk).fma(size / 2, along)));
  }

  /** How much of the sky a leaf sees, from the solid angle of the leaves above it. */
  private double openness(Leaf leaf) {
    double cover = 0;
    for (Leaf other : leaves) {
      double rise = other.middle().y - leaf.middle().y;
      if (rise > 0) {
        double squared = other.middle().distanceSquared(leaf.middle()) + 0.004;
        cover += 0.00065 * rise / (squared * Math.sqrt(squared));
      }
    }
    return Math.exp(-cover);
  }

  private double between(double least, double most) {
    return lerp(least, most, random.nextDouble());
  }
}
