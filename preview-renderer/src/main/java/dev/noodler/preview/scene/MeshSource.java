package dev.noodler.preview.scene;

import dev.noodler.graph.file.Keywords;
import java.nio.file.Path;
import java.util.Locale;

/** Where the previewed mesh comes from. */
public sealed interface MeshSource {
  /** Where the default camera stands: radians, as in an orbit, and metres from the origin. */
  record Viewpoint(double yaw, double pitch, double distance) {}

  /** A built-in mesh, about the origin. */
  enum Shape implements MeshSource {
    /** Of radius 1. u runs around it, with the seam at -z, and v from pole to pole. */
    SPHERE(0, 0, 5),
    /** From -0.5 to 0.5, with rounded edges and the whole image on each face. */
    CUBE(0.6, 0.42, 3.8),
    /** From -1 to 1 in x and y, facing +z. It fills the frame's shorter side exactly. */
    QUAD(0, 0, 4);

    private final double yaw;
    private final double pitch;
    private final double distance;

    Shape(double yaw, double pitch, double distance) {
      this.yaw = yaw;
      this.pitch = pitch;
      this.distance = distance;
    }

    @Override
    public Viewpoint viewpoint() {
      return new Viewpoint(yaw, pitch, distance);
    }
  }

  /** An OBJ or glTF file, which is centred and scaled to fit in the sphere. */
  record File(Path path) implements MeshSource {
    @Override
    public Viewpoint viewpoint() {
      return new Viewpoint(0, 0.3, 4.3);
    }
  }

  Viewpoint viewpoint();

  /**
   * The shape of this name, in any case, or else the file at this path.
   *
   * @throws java.nio.file.InvalidPathException if the system cannot spell the path
   */
  static MeshSource parse(String nameOrPath) {
    return Keywords.parse(Shape.class, nameOrPath.toLowerCase(Locale.ROOT))
        .map(MeshSource.class::cast)
        .orElseGet(() -> new File(Path.of(nameOrPath)));
  }
}
