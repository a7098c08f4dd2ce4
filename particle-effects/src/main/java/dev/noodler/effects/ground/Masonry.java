package dev.noodler.effects.ground;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/** Blocks on a level pavement. Their upright faces stop a path just as their tops do. */
public final class Masonry {
  /** What {@link Ground#STAIRS} is built of. */
  public static final Masonry STAIRS = stairs();

  private static final int STEPS = 6;
  private static final float RISE = 0.15f;
  private static final float TREAD = 0.35f;

  /** The z of the lowest riser. */
  private static final float FOOT = -0.5f;

  /** In metres, how far outside a face a contact lies, so that rounding never puts it inside. */
  private static final float HAIR = 1e-5f;

  private final Block[] blocks;

  private Masonry(List<Block> blocks) {
    this.blocks = blocks.toArray(Block[]::new);
  }

  private static Masonry stairs() {
    List<Block> blocks = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      float front = FOOT - step * TREAD;
      float back = step == STEPS - 1 ? -4.5f : FOOT - (step + 1) * TREAD;
      blocks.add(new Block(Block.Kind.STEP, -1.5f, 1.5f, back, front, (step + 1) * RISE));
    }
    blocks.add(new Block(Block.Kind.WALL, -2, -1.5f, -4.5f, 0.5f, 2.1f));
    blocks.add(new Block(Block.Kind.WALL, -8, 8, -5, -4.5f, 3.3f));
    blocks.add(new Block(Block.Kind.CRATE, -1.3f, -0.8f, -0.3f, 0.2f, 0.5f));
    return new Masonry(blocks);
  }

  public List<Block> blocks() {
    return List.of(blocks);
  }

  Ground asGround() {
    return new Ground() {
      @Override
      public float height(float x, float z) {
        return top(x, z);
      }

      @Override
      public Vector3f normal(float x, float z, float reach, Vector3f normal) {
        return normal.set(0, 1, 0);
      }

      @Override
      public boolean collide(
          float x0, float y0, float z0, float x1, float y1, float z1, Contact contact) {
        return y0 < top(x0, z0)
            ? Ground.super.collide(x0, y0, z0, x1, y1, z1, contact)
            : meets(x0, y0, z0, x1, y1, z1, contact);
      }
    };
  }

  private float top(float x, float z) {
    float height = 0;
    for (Block block : blocks) {
      if (block.top() > height && block.covers(x, z)) {
        height = block.top();
      }
    }
    return height;
  }

  /** For a path that starts in the open. */
  private boolean meets(
      float x0, float y0, float z0, float x1, float y1, float z1, Contact contact) {

    float dx = x1 - x0;
    float dy = y1 - y0;
    float dz = z1 - z0;
    Vector3f normal = contact.normal();
    float first = Float.POSITIVE_INFINITY;
    if (y1 < 0) {
      first = -y0 / dy;
      normal.set(0, 1, 0);
    }
    for (Block block : blocks) {
      float byX = entry(x0, dx, block.left(), block.right());
      float byY = entry(y0, dy, -1, block.top());
      float byZ = entry(z0, dz, block.back(), block.front());
      float enters = Math.max(byY, Math.max(byX, byZ));
      if (enters >= 0
          && enters <= 1
          && enters < first
          && enters < exit(x0, dx, block.left(), block.right())
          && enters < exit(y0, dy, -1, block.top())
          && enters < exit(z0, dz, block.back(), block.front())) {
        first = enters;
        if (enters == byY) {
          normal.set(0, 1, 0);
        } else if (enters == byZ) {
          normal.set(0, 0, -Math.signum(dz));
        } else {
          normal.set(-Math.signum(dx), 0, 0);
        }
      }
    }
    if (!(first <= 1)) {
      return false;
    }
    contact.set(first, x0 + first * dx, y0 + first * dy, z0 + first * dz);
    contact.point().fma(HAIR, normal);
    return true;
  }

  /** The fraction of a path at which one of its coordinates comes between two bounds. */
  private static float entry(float start, float change, float least, float most) {
    if (change == 0) {
      return start >= least && start <= most ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
    }
    return ((change > 0 ? least : most) - start) / change;
  }

  private static float exit(float start, float change, float least, float most) {
    return change == 0 ? Float.POSITIVE_INFINITY : ((change > 0 ? most : least) - start) / change;
  }
}
