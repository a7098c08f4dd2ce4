package dev.noodler.preview.mesh;

import org.joml.Vector3d;

/** A side of a box, with the directions in which an image stands upright on it. */
enum BoxFace {
  RIGHT(1, 0, 0),
  LEFT(-1, 0, 0),
  TOP(0, 1, 0),
  BOTTOM(0, -1, 0),
  FRONT(0, 0, 1),
  BACK(0, 0, -1);

  private final int x;
  private final int y;
  private final int z;

  BoxFace(int x, int y, int z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The side that a direction points at. */
  static BoxFace facing(Vector3d direction) {
    return switch (direction.maxComponent()) {
      case 0 -> direction.x < 0 ? LEFT : RIGHT;
      case 1 -> direction.y < 0 ? BOTTOM : TOP;
      default -> direction.z < 0 ? BACK : FRONT;
    };
  }

  Vector3d normal() {
    return new Vector3d(x, y, z);
  }

  Vector3d up() {
    return y == 0 ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, -y);
  }

  /** The point at a UV on this side of the box from -1 to 1. */
  Vector3d at(double u, double v) {
    return normal().fma(2 * u - 1, right()).fma(2 * v - 1, up());
  }

  Vector3d right() {
    return up().cross(normal());
  }
}
