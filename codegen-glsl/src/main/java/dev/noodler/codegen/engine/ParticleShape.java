package dev.noodler.codegen.engine;

/** What is drawn for each particle. The vertex stage puts it in place. */
public enum ParticleShape {
  /** A quad that faces the camera, rolled by the rotation's z. Only its UVs are read. */
  BILLBOARD,
  /** A quad whose v runs along the velocity, turned round that to face the camera. */
  VELOCITY,
  /** A mesh, multiplied by the size and turned by the rotation: about z, then x, then y. */
  MESH,
  /**
   * A cube with corners at plus and minus a half, which projects along its z on what it holds. With
   * no rotation its x is the world's, and its z points up.
   */
  BOX;

  /** Whether it is a quad that faces the camera. */
  public boolean isSprite() {
    return this == BILLBOARD || this == VELOCITY;
  }
}
