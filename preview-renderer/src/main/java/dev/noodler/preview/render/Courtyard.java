package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.mesh.Bounds;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What stands around the mesh, and where.
 *
 * @param parts the macros that make the courtyard's shaders draw them
 * @param center the middle of the mesh's box, in world space
 * @param halfSize of that box
 * @param floorHeight in world space
 */
record Courtyard(List<String> parts, Vector3dc center, Vector3dc halfSize, double floorHeight) {
  static final String FLOOR = "FLOOR";
  static final String POOL = "POOL";
  private static final String WALL = "WALL";
  private static final String MARKER = "MARKER";

  /** In metres, how far below a level sheet the floor or the pool's bed lies. */
  static final double SHEET_HEIGHT = 1;

  /** In metres, how far the deck stands above the water. */
  static final double FREEBOARD = 0.08;

  /** In metres. Without it, a flat underside would fight with the floor for depth. */
  private static final double GAP = 0.001;

  /** A mesh is a level sheet if its height is less than this of its width and its length. */
  private static final double FLATNESS = 0.02;

  static Courtyard around(Shot shot, Bounds bounds, boolean forDisplay) {
    Vector3d least = new Vector3d();
    Vector3d most = new Vector3d();
    new Matrix4d(shot.objectTransform()).transformAab(bounds.least(), bounds.most(), least, most);
    Vector3d halfSize = most.sub(least, new Vector3d()).mul(0.5);
    Vector3d center = least.add(halfSize, new Vector3d());
    boolean sheet = halfSize.y < FLATNESS * Math.min(halfSize.x, halfSize.z);
    double height = sheet ? center.y - SHEET_HEIGHT : least.y - GAP;

    List<String> parts = floor(shot);
    if (!parts.isEmpty() && sheet && isSeeThrough(shot)) {
      parts.add(POOL);
      height = center.y + FREEBOARD;
    }
    if (!shot.hasLand() && marksPlayer(shot, forDisplay)) {
      parts.add(MARKER);
    }
    return new Courtyard(List.copyOf(parts), center, halfSize, height);
  }

  /** For particles, which have their ground at y = 0. */
  static Courtyard atOrigin(Shot shot) {
    return new Courtyard(List.copyOf(floor(shot)), new Vector3d(), new Vector3d(), 0);
  }

  /** The quad and the linear image are for reading values, which nothing may cover. */
  static boolean marksPlayer(Shot shot, boolean forDisplay) {
    return forDisplay
        && shot.mesh() != MeshSource.Shape.QUAD
        && shot.shader().reads(EngineUniform.PLAYER_POSITION);
  }

  private static List<String> floor(Shot shot) {
    List<String> parts = new ArrayList<>();
    if (shot.hasFloor() && !shot.hasLand()) {
      parts.add(FLOOR);
      if (shot.preview().backdrop()) {
        parts.add(WALL);
      }
    }
    return parts;
  }

  /** Sets the uniforms of {@code courtyard-shape.glsl}. */
  BoundProgram place(BoundProgram program) {
    return program
        .with("origin", center.x(), floorHeight, center.z())
        .with("poolSize", halfSize.x(), SHEET_HEIGHT + FREEBOARD, halfSize.z())
        .with("freeboard", FREEBOARD);
  }

  /** Whether the mesh stands on the floor, or hovers over it. */
  boolean isUnderMesh() {
    return parts.contains(FLOOR) && !parts.contains(POOL);
  }

  private static boolean isSeeThrough(Shot shot) {
    return shot.readsScene() || !shot.shader().state().blend().isOpaque();
  }
}
