package dev.noodler.preview.scene;

import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import java.nio.file.Path;
import java.util.List;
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
    QUAD(0, 0, 4),
    /** Level, from -1 to 1 in x and z. */
    GROUND(0, 0.7, 4.8),
    /** A boulder, with its UV seam behind and below. */
    ROCK(0, 0.35, 4.7),
    /** An upright sheet of window glass. */
    PANE(0.45, 0.12, 4.3),
    /** A drinking glass with a thick base. */
    TUMBLER(0, 0.3, 4.4),
    /** A smooth, pierced sculpture. */
    BLOB(0.2, 0.18, 4.5),
    /** A small tree, with pivots for its trunk, branches and leaves. */
    PLANT(0, 0.2, 4.7),
    /** A patch of blades, with pivots and a trodden pose. */
    GRASS(0, 0.6, 4.4),
    /** Cloth on a pole, with pivots and a stretched pose. */
    FLAG(0, 0.1, 4.6),
    /** Cards of hair on a head, with pivots and directions. */
    HAIR(0.55, 0.12, 4.1),
    /** A cloud of squares, with pivots. */
    CARDS(0, 0.1, 4.5),
    /** Birds, with pivots and numbered vertices. */
    FLOCK(0, 0.35, 4.5);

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

  /** An OBJ, glTF or FBX file, which is centred and scaled to fit in the sphere. */
  record File(Path path) implements MeshSource {
    public static final List<String> EXTENSIONS = List.of(".obj", ".gltf", ".glb", ".fbx");

    /** Whether its name is that of a mesh, in any letter case. */
    public boolean isMesh() {
      return EXTENSIONS.stream().anyMatch(extension -> Folders.hasExtension(path, extension));
    }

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
