package dev.noodler.runtime;

/** What a draw is for. A later release may add to these. */
public enum Pass {
  /** The picture, with the material's own render state. */
  MAIN,
  /** Depth from the camera, ahead of the picture. */
  DEPTH,
  /** Depth from the sun that {@link Engine#shadow} describes. */
  SHADOW
}
