package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.preview.scene.MeshSource;
import org.joml.Vector3d;

/** The built-in meshes, cut finely enough for vertex offsets. */
public final class Shapes {
  private static final int SPHERE_SEGMENTS = 96;
  private static final int SPHERE_RINGS = 48;

  /** A power of two, so that at any frame size the vertices lie on the rasteriser's grid. */
  private static final int QUAD_CELLS = 64;

  private static final int GROUND_CELLS = 96;
  private static final int CUBE_CELLS = 32;

  /** The radius of the cube's edges. Rounded, they catch the light and stay closed when offset. */
  private static final double CUBE_BEVEL = 2.0 / CUBE_CELLS;

  private Shapes() {}

  public static Mesh of(MeshSource.Shape shape) {
    return switch (shape) {
      case SPHERE -> sphere(SPHERE_SEGMENTS, SPHERE_RINGS);
      case CUBE -> cube();
      case QUAD -> square(BoxFace.FRONT, QUAD_CELLS);
      case GROUND -> square(BoxFace.TOP, GROUND_CELLS);
      case ROCK -> Rock.mesh();
      case PANE -> Glassware.pane();
      case TUMBLER -> Glassware.tumbler();
      case BLOB -> Glassware.blob();
      case PLANT -> Plant.mesh();
      case GRASS -> Grass.mesh();
      case FLAG -> Flag.mesh();
      case HAIR -> Hair.mesh();
      case CARDS -> Cards.mesh();
      case FLOCK -> Flock.mesh();
    };
  }

  private static Mesh square(BoxFace face, int cells) {
    return Grid.of(cells, cells)
        .placed(
            (mesh, vertex, u, v) -> {
              mesh.set(vertex, Attribute.POSITION, face.at(u, v).sub(face.normal()));
              mesh.set(vertex, Attribute.NORMAL, face.normal());
              mesh.setTangent(vertex, face.right(), 1);
            });
  }

  static Mesh sphere(int segments, int rings) {
    return Grid.withPoles(segments, rings)
        .placed(
            (mesh, vertex, u, v) -> {
              double longitude = Curves.around(u);
              mesh.set(vertex, Attribute.POSITION, Curves.onSphere(u, v));
              mesh.set(vertex, Attribute.NORMAL, Curves.onSphere(u, v));
              mesh.set(vertex, Attribute.TANGENT, Math.cos(longitude), 0, -Math.sin(longitude), 1);
            });
  }

  private static Mesh cube() {
    Mesh cube = new Mesh();
    Vector3d most = new Vector3d(0.5 - CUBE_BEVEL);
    Vector3d least = new Vector3d(most).negate();
    for (BoxFace face : BoxFace.values()) {
      cube.addAll(
          Grid.of(CUBE_CELLS, CUBE_CELLS)
              .placed(
                  (mesh, vertex, u, v) -> {
                    Vector3d sharp = face.at(u, v).mul(0.5);
                    Vector3d core = new Vector3d(sharp).max(least).min(most);
                    Vector3d normal = sharp.sub(core).normalize();
                    mesh.set(vertex, Attribute.POSITION, core.fma(CUBE_BEVEL, normal));
                    mesh.set(vertex, Attribute.NORMAL, normal);
                    mesh.setTangent(vertex, face.up().cross(normal).normalize(), 1);
                  }));
    }
    return cube;
  }
}
