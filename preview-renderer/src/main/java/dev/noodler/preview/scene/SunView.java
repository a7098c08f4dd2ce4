package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the shadow map sees: a ball around the mesh, from the sun, with no perspective. */
public final class SunView {
  /** The metres by which a vertex may leave the mesh's ball and still cast a shadow. */
  private static final double ROOM = 0.75;

  private static final int LEAST_SIDE = 512;
  private static final int MOST_SIDE = 2048;

  private final double reach;
  private final int side;
  private final Matrix4d worldToClip;

  /** For a mesh within {@code radius} of {@code center}, in a frame of so many pixels. */
  public SunView(Value sunDirection, Vector3dc center, double radius, int frameSide) {
    reach = radius + ROOM;
    // The least power of two that gives about a texel to a pixel.
    side = Math.max(LEAST_SIDE, Math.min(MOST_SIDE, Integer.highestOneBit(3 * frameSide)));
    Vector3d toSun = new Vector3d(sunDirection.toArray());
    Vector3d up = Math.abs(toSun.y) < 0.99 ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, 1);
    worldToClip =
        new Matrix4d()
            .setOrtho(-reach, reach, -reach, reach, -2 * reach, 2 * reach)
            .lookAlong(toSun.negate(), up)
            .translate(center.negate(new Vector3d()));
  }

  /** In texels. */
  public int side() {
    return side;
  }

  public Value worldToClip() {
    return Values.of(worldToClip);
  }

  /** To u, v and depth, each from 0 to 1. */
  public Value worldToShadow() {
    return Values.of(new Matrix4d().translation(0.5, 0.5, 0.5).scale(0.5).mul(worldToClip));
  }

  /** A texel's side in UV, and in metres. */
  public Value texel() {
    return Value.floats(1.0 / side, 2 * reach / side);
  }
}
