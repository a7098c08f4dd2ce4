package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Meshes to see through. Colour set 1 holds 1 in red where the body is a thin shell and 0 where it
 * is solid, and its thickness in metres in green.
 */
final class Glassware {
  private static final double PANE_THICKNESS = 0.03;

  // The tumbler's heights and radii.
  private static final double FOOT = -0.75;
  private static final double WELL = -0.42;
  private static final double LIP = 0.75;
  private static final double FOOT_RADIUS = 0.53;
  private static final double LIP_RADIUS = 0.64;
  private static final double WALL = 0.04;
  private static final int FACETS = 12;

  private Glassware() {}

  static Mesh pane() {
    Vector3d half = new Vector3d(0.8, 0.8, PANE_THICKNESS / 2);
    Mesh pane = new Mesh();
    for (BoxFace face : BoxFace.values()) {
      Grid grid = Grid.of(face.right().z == 0 ? 16 : 1, face.up().z == 0 ? 16 : 1);
      pane.addAll(grid.shaped((u, v) -> face.at(u, v).mul(half)));
    }
    return pane.fill(Attribute.COLOR1, 1, PANE_THICKNESS, 0, 1);
  }

  static Mesh tumbler() {
    List<Vector2d> profile = tumblerProfile();
    int rows = profile.size() - 1;
    double[] travelled = new double[profile.size()];
    int lip = 0;
    for (int row = 1; row <= rows; row++) {
      travelled[row] = travelled[row - 1] + profile.get(row).distance(profile.get(row - 1));
      lip = profile.get(row).y > profile.get(lip).y ? row : lip;
    }
    int top = lip;
    return Completion.smoothed(
        Grid.withPoles(8 * FACETS, rows)
            .placed(
                (mesh, vertex, u, v) -> {
                  int row = (int) Math.round(v * rows);
                  Vector2d point = profile.get(row);
                  double radius = row < top ? faceted(point, u) : point.x;
                  mesh.set(
                      vertex,
                      Attribute.POSITION,
                      Curves.heading(Curves.around(u)).mul(radius).add(0, point.y, 0));
                  // Two images go round, so that each is about square on the outer wall.
                  mesh.set(
                      vertex,
                      Attribute.UV,
                      2 * u - 0.5,
                      (travelled[row] - FOOT_RADIUS) / (travelled[top] - FOOT_RADIUS));
                  double shell = Curves.smoothstep(WELL - 0.04, WELL + 0.1, point.y);
                  double thickness = Curves.lerp(2 * FOOT_RADIUS, 2 * WALL, shell);
                  mesh.set(vertex, Attribute.COLOR1, shell, thickness, 0, 1);
                }));
  }

  /** Radius and height: out from under the foot, up, over the lip and down into the well. */
  private static List<Vector2d> tumblerProfile() {
    List<Vector2d> points = new ArrayList<>();
    points.add(new Vector2d(0, FOOT));
    points.add(new Vector2d(FOOT_RADIUS - 0.08, FOOT));
    addArc(points, FOOT_RADIUS - 0.06, FOOT + 0.06, 0.06, -0.5, 0);
    addWall(points, 0, FOOT + 0.08, LIP - WALL, 32);
    addArc(points, LIP_RADIUS - WALL / 2, LIP - WALL / 2, WALL / 2, 0, 1);
    addWall(points, WALL, LIP - WALL, WELL + 0.18, 6);
    double corner = wallRadius(WELL + 0.16) - WALL - 0.16;
    addArc(points, corner, WELL + 0.16, 0.16, 0, -0.5);
    points.add(new Vector2d(corner - 0.03, WELL));
    points.add(new Vector2d(0, WELL));
    return points;
  }

  /** The angles are in half turns, anticlockwise from straight out. */
  private static void addArc(
      List<Vector2d> points, double x, double y, double radius, double from, double to) {
    for (int i = 0; i <= 6; i++) {
      double angle = Math.PI * Curves.lerp(from, to, i / 6.0);
      points.add(new Vector2d(x + radius * Math.cos(angle), y + radius * Math.sin(angle)));
    }
  }

  private static void addWall(
      List<Vector2d> points, double inset, double from, double to, int steps) {
    for (int i = 0; i <= steps; i++) {
      double height = Curves.lerp(from, to, (double) i / steps);
      points.add(new Vector2d(wallRadius(height) - inset, height));
    }
  }

  private static double wallRadius(double height) {
    return Curves.lerp(
        FOOT_RADIUS, LIP_RADIUS, (height - FOOT - 0.06) / (LIP - WALL / 2 - FOOT - 0.06));
  }

  /** The radius once flats are ground into the lower wall, ending in arches. */
  private static double faceted(Vector2d point, double u) {
    double fromMiddle = 2 * Math.PI / FACETS * ((u % 1 * FACETS + 0.5) % 1 - 0.5);
    double depth = 0.034 * Curves.smoothstep(0.45, -0.3, point.y);
    return point.x * Math.min(1, (1 - depth) / Math.cos(fromMiddle));
  }

  /** A pierced form: a twisted ring that swells low on one side. Its UVs tile, with no poles. */
  static Mesh blob() {
    return Completion.smoothed(
        Grid.of(128, 48)
            .placed(
                (mesh, vertex, u, v) -> {
                  // The seam is underneath, and the cells shorten where the ring is slender.
                  double even = Curves.around(u);
                  double turn = even - 0.3 * Math.sin(even);
                  double girth = 0.3 - 0.115 * Math.cos(turn + 0.55) + 0.02 * Math.cos(2 * turn);
                  Vector3d out = new Vector3d(Math.sin(turn), Math.cos(turn), 0);
                  Vector3d middle =
                      new Vector3d(out)
                          .mul(0.53, 0.62, 0)
                          .add(0.1 * Math.cos(turn), 0.1, 0.13 * Math.sin(2 * turn + 0.6));
                  double round = Curves.around(v) + Math.PI / 2;
                  double radius = girth * (1 + 0.115 * Math.cos(3 * round + 2 * turn));
                  mesh.set(
                      vertex,
                      Attribute.POSITION,
                      middle
                          .fma(-radius * Math.cos(round), out)
                          .add(0, 0, 1.2 * radius * Math.sin(round)));
                  mesh.set(vertex, Attribute.UV, 2 * u, v);
                  mesh.set(vertex, Attribute.COLOR1, 0, 2.2 * girth, 0, 1);
                }));
  }
}
