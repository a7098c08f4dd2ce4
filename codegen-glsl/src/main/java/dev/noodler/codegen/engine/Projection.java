package dev.noodler.codegen.engine;

/** The buffer that a projected material writes. */
public enum Projection {
  /** The lit picture, with the material's blend. */
  COLOR,
  /** Signed normals in world space, before lighting, which must normalise them. */
  NORMALS
}
