package dev.noodler.preview.scene;

import dev.noodler.graph.type.Value;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the shadow map sees: a ball around the mesh, from the sun, with no perspective. */
public final class SunView {
  /** The metres by which a vertex may leave the mesh's ball and still cast a shadow. */
  private static final double ROOM = 0.75;

  /** How far a camera at the sun stands, in the ball's radii. */
  private static final double AFAR = 8;

  private static final int LEAST_SIDE = 512;
  private static final int MOST_SIDE = 2048;

  private final double reach;
  private final int side;
  private final Matrix4d worldToView;
  private final Matrix4d worldToClip;

  /** For a mesh within {@code radius} of {@code center}, in a frame of so many pixels. */
  public SunView(Value sunDirection, Vector3dc center, double radius, int frameSide) {
    reach = radius + ROOM;
    // The least power of two that gives about a texel to a pixel.
    side = Math.max(LEAST_SIDE, Math.min(MOST_SIDE, Integer.highestOneBit(3 * frameSide)));
    Matrix4d facing = facing(sunDirection).translate(center.negate(new Vector3d()));
    worldToView = new Matrix4d().translation(0, 0, -AFAR * reach).mul(facing);
    worldToClip =
        new Matrix4d().setOrtho(-reach, reach, -reach, reach, -2 * reach, 2 * reach).mul(facing);
  }

  private SunView(SunView whole, Vector3dc square, int side) {
    this.reach = whole.reach * square.z();
    this.side = side;
    this.worldToView = whole.worldToView;
    this.worldToClip =
        new Matrix4d()
            .scaling(1 / square.z(), 1 / square.z(), 1)
            .translate(-square.x(), -square.y(), 0)
            .mul(whole.worldToClip);
  }

  /** The turn that takes the sunlight's way to -z. */
  public static Matrix4d facing(Value sunDirection) {
    Vector3d toSun = new Vector3d(sunDirection.toArray());
    Vector3d up = Math.abs(toSun.y) < 0.99 ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, 1);
    return new Matrix4d().setLookAlong(toSun.negate(), up);
  }

  /** Follows a transform to clip space with one to u, v and depth, each from 0 to 1. */
  public static Matrix4d toMap(Matrix4dc toClip) {
    return new Matrix4d().translation(0.5, 0.5, 0.5).scale(0.5).mul(toClip);
  }

  /** A part of the view: a square's middle in clip space, and in z half its side. */
  public SunView cropped(Vector3dc square, int texels) {
    return new SunView(this, square, texels);
  }

  /** For a camera that stands far towards the sun. */
  public Matrix4d worldToView() {
    return new Matrix4d(worldToView);
  }

  /** A copy of {@link #worldToClip}. */
  public Matrix4d matrix() {
    return new Matrix4d(worldToClip);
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
    return Values.of(toMap(worldToClip));
  }

  /** A texel's side in UV, and in metres. */
  public Value texel() {
    return Value.floats(1.0 / side, 2 * reach / side);
  }
}
