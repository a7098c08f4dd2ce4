package dev.noodler.preview.render;

import dev.noodler.effects.ground.Block;
import dev.noodler.effects.ground.Masonry;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.mesh.Bounds;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.SunView;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A scene's own ground, in place of the courtyard.
 *
 * @param origin where the ground's is, in world space
 * @param crates the props that stand on it
 */
record Land(Kind kind, Vector3dc origin, Solid surface, Optional<Solid> crates) {
  private static final Value PINE = Value.floats(0.42, 0.24, 0.11);

  /** How each is drawn. */
  enum Kind {
    SAND(Scenery.DUNES, "land-sand.glsl", 0.2, Scenery.REACH, 0.12, 0),
    SNOW(Scenery.SNOW, "land-snow.glsl", 0.2, Scenery.REACH, 0.1, 9),
    STONE(Scenery.STAIRS, "land-stone.glsl", 0.015, 60, 0.04, 0);

    final Scenery mesh;

    /** The resource with its function {@code paint}. */
    final String paint;

    /** In metres, the radius of the edge of its own shadow. */
    final double blur;

    /** In metres, where the haze has hidden it. */
    final double horizon;

    /** How much of the sun's light its sheen sends back at most, and how much its crystals do. */
    final double sheen;

    final double glitter;

    Kind(Scenery mesh, String paint, double blur, double horizon, double sheen, double glitter) {
      this.mesh = mesh;
      this.paint = paint;
      this.blur = blur;
      this.horizon = horizon;
      this.sheen = sheen;
      this.glitter = glitter;
    }
  }

  /** The land under a shot, if it has one. */
  static Optional<Land> of(Shot shot, Courtyard yard, Assets assets) {
    if (!shot.hasFloor() || !(shot.preview().scene() instanceof Scene scene)) {
      return Optional.empty();
    }
    Vector3d origin = new Vector3d(yard.center().x(), yard.floorHeight(), yard.center().z());
    return switch (scene) {
      case DUNES -> Optional.of(of(Kind.SAND, origin, assets));
      case SNOW -> Optional.of(of(Kind.SNOW, origin, assets));
      case STAIRS -> Optional.of(of(Kind.STONE, origin.add(0, 0, stairsShift(shot, yard)), assets));
      case STUDIO, DAYLIGHT, SUNSET, NIGHT, FURNACE -> Optional.empty();
    };
  }

  /** A mesh stands before the stairs, and a lone box lies across the edge of the first. */
  private static double stairsShift(Shot shot, Courtyard yard) {
    if (shot.staging().isPresent()) {
      return 0;
    }
    return shot.showsMesh() ? -yard.halfSize().z() : 0.3;
  }

  private static Land of(Kind kind, Vector3dc origin, Assets assets) {
    return new Land(
        kind,
        origin,
        Solid.at(assets.scenery(kind.mesh), origin, PINE),
        kind == Kind.STONE
            ? Optional.of(Solid.at(assets.scenery(Scenery.CRATES), origin, PINE))
            : Optional.empty());
  }

  /** From the world to the clip space of a view from the sun that just holds all that casts. */
  Matrix4d fromSun(Value sunDirection) {
    Bounds bounds = kind == Kind.STONE ? blocks() : surface.mesh().bounds();
    Matrix4d view = SunView.facing(sunDirection);
    Vector3d least = new Vector3d();
    Vector3d most = new Vector3d();
    view.translate(origin, new Matrix4d()).transformAab(bounds.least(), bounds.most(), least, most);
    return new Matrix4d().setOrtho(least.x, most.x, least.y, most.y, -most.z, -least.z).mul(view);
  }

  /** The box around the stairs' blocks, with room for the edge of their shadow. */
  private static Bounds blocks() {
    Vector3d least = new Vector3d();
    Vector3d most = new Vector3d();
    for (Block block : Masonry.STAIRS.blocks()) {
      least.min(new Vector3d(block.left(), 0, block.back()));
      most.max(new Vector3d(block.right(), block.top(), block.front()));
    }
    return new Bounds(least.sub(0.2, 0.2, 0.2), most.add(0.2, 0.2, 0.2));
  }
}
