package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.effects.ground.Block;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.ground.Masonry;
import dev.noodler.preview.scene.MeshSource;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** The meshes that the preview needs for itself: grounds, props, and the bodies of particles. */
public enum Scenery {
  /** From -0.5 to 0.5 in x and y, facing +z. */
  SPRITE,
  /** From -0.5 to 0.5, with sharp edges. */
  BOX,
  /** Of radius 1, with no vertex on its equator, so that its halves can be drawn apart. */
  BALL,
  DUNES,
  SNOW,
  /** The stairs' stone. Colours 1 and 2 hold a block's corners, and the first's alpha its kind. */
  STAIRS,
  /** The stairs' props, in the same form. */
  CRATES;

  /** In metres, how far a ground reaches from the origin. */
  public static final double REACH = 80;

  /** In radians. Cells that lie along the dunes' crests leave no teeth in them. */
  private static final double ACROSS_CRESTS = -0.64;

  /**
   * A ground's cells grow by e to this power from the origin, where they are 4 to 7 cm, to its
   * edge.
   */
  private static final double GROWTH = 4.5;

  private static final int PEBBLE_CELLS = 5;

  public Mesh mesh() {
    return switch (this) {
      case SPRITE -> face(BoxFace.FRONT, new Vector3d(-0.5, -0.5, 0), new Vector3d(0.5, 0.5, 0));
      case BOX -> box(new Vector3d(-0.5), new Vector3d(0.5));
      case BALL -> Shapes.sphere(20, 11);
      case DUNES -> terrain(Ground.DUNES, Grid.of(448, 224), ACROSS_CRESTS);
      case SNOW -> terrain(Ground.SNOW, Grid.of(224, 224), 0);
      case STAIRS -> {
        Mesh stone = blocks(Masonry.STAIRS, false);
        stone.addAll(terrain(Ground.FLAT, Grid.of(16, 16), 0));
        yield stone;
      }
      case CRATES -> blocks(Masonry.STAIRS, true);
    };
  }

  /** A built-in shape for drawing many times over, as {@link #fitted} leaves it. */
  public static Mesh particle(MeshSource.Shape shape) {
    return fitted(
        switch (shape) {
          case QUAD -> SPRITE.mesh();
          case CUBE -> BOX.mesh();
          case SPHERE -> BALL.mesh();
          case ROCK -> Rock.mesh(PEBBLE_CELLS);
          default -> Shapes.of(shape);
        });
  }

  /**
   * Puts a mesh about the origin, with its longest side 1, so that a particle's size is its own.
   */
  public static Mesh fitted(Mesh mesh) {
    Bounds bounds = mesh.bounds();
    Vector3d size = bounds.most().sub(bounds.least(), new Vector3d());
    Vector3d middle = bounds.least().fma(0.5, size, new Vector3d());
    double longest = Math.max(size.get(size.maxComponent()), Double.MIN_NORMAL);
    mesh.move(position -> position.sub(middle).div(longest));
    return mesh;
  }

  private static Mesh terrain(Ground ground, Grid grid, double turn) {
    return grid.placed(
        (mesh, vertex, u, v) -> {
          Vector3f at = new Vector3f(spread(u), 0, -spread(v)).rotateY((float) turn);
          float x = at.x;
          float z = at.z;
          // The slope over a whole cell, as that at a point would leave teeth on far crests.
          Vector3f normal = ground.normal(x, z, 0.03f * (1 + at.length()), new Vector3f());
          mesh.set(vertex, Attribute.POSITION, x, ground.height(x, z), z);
          mesh.set(vertex, Attribute.NORMAL, normal.x, normal.y, normal.z);
        });
  }

  private static float spread(double along) {
    return (float) (REACH * Math.sinh(GROWTH * (2 * along - 1)) / Math.sinh(GROWTH));
  }

  private static Mesh blocks(Masonry masonry, boolean props) {
    Mesh all = new Mesh();
    for (Block block : masonry.blocks()) {
      if ((block.kind() == Block.Kind.CRATE) == props) {
        Vector3d least = new Vector3d(block.left(), 0, block.back());
        Vector3d most = new Vector3d(block.right(), block.top(), block.front());
        int kind =
            switch (block.kind()) {
              case STEP -> 1;
              case WALL -> 2;
              case CRATE -> 3;
            };
        all.addAll(
            box(least, most).fill(Attribute.COLOR1, least, kind).fill(Attribute.COLOR2, most, 0));
      }
    }
    return all;
  }

  private static Mesh box(Vector3d least, Vector3d most) {
    Mesh box = new Mesh();
    for (BoxFace face : BoxFace.values()) {
      box.addAll(face(face, least, most));
    }
    return box;
  }

  private static Mesh face(BoxFace face, Vector3d least, Vector3d most) {
    Vector3d size = most.sub(least, new Vector3d());
    return Grid.of(1, 1)
        .placed(
            (mesh, vertex, u, v) -> {
              Vector3d corner = face.at(u, v).add(1, 1, 1).mul(0.5).mul(size).add(least);
              mesh.set(vertex, Attribute.POSITION, corner);
              mesh.set(vertex, Attribute.NORMAL, face.normal());
              mesh.setTangent(vertex, face.right(), 1);
            });
  }
}
