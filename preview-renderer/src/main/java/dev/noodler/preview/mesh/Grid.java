package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import org.joml.Vector3d;

/** Rows and columns of cells over the unit square of UVs. u grows to the right of the front. */
record Grid(int columns, int rows, boolean poles) {
  /** Sets a vertex, which already has the grid's UV. */
  interface Surface {
    void place(Mesh mesh, int vertex, double u, double v);
  }

  /** Where a point of the square lies. */
  interface Form {
    Vector3d at(double u, double v);
  }

  static Grid of(int columns, int rows) {
    return new Grid(columns, rows, false);
  }

  /** Its first and last rows are points, and their cells single triangles. */
  static Grid withPoles(int columns, int rows) {
    return new Grid(columns, rows, true);
  }

  /** A smooth surface, whose normals and tangents follow from its form. */
  Mesh shaped(Form form) {
    return Completion.smoothed(
        placed((mesh, vertex, u, v) -> mesh.set(vertex, Attribute.POSITION, form.at(u, v))));
  }

  Mesh placed(Surface surface) {
    Mesh mesh = new Mesh();
    for (int row = 0; row <= rows; row++) {
      // A pole's vertex takes the u of its triangle's middle, or the texture would twist there.
      double shift = poles && row == 0 ? -0.5 : poles && row == rows ? 0.5 : 0;
      for (int column = 0; column <= columns; column++) {
        int vertex = mesh.addVertex();
        double u = (column + shift) / columns;
        double v = (double) row / rows;
        mesh.set(vertex, Attribute.UV, u, v);
        surface.place(mesh, vertex, u, v);
      }
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int below = row * (columns + 1) + column;
        int above = below + columns + 1;
        if (!poles || row > 0) {
          mesh.addTriangle(below, below + 1, above);
        }
        if (!poles || row < rows - 1) {
          mesh.addTriangle(below + 1, above + 1, above);
        }
      }
    }
    return mesh;
  }
}
