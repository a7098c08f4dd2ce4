package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Volume;
import java.util.Arrays;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Where a field is, and how much of it reaches each point. */
final class Region {
  /** Metres. It keeps a flat volume from dividing by zero. */
  private static final float THINNEST = 1e-6f;

  final Vector3f center = new Vector3f();
  final Vector3f extent = new Vector3f();
  final Quaternionf turn = new Quaternionf();

  /** The volume's axes, of unit length. */
  final Vector3f across = new Vector3f();

  final Vector3f axis = new Vector3f();
  final Vector3f depth = new Vector3f();

  final Volume volume;

  private final Sampler position;
  private final Sampler rotation;
  private final Sampler size;
  private final float falloff;
  private final boolean outside;

  private final Vector3f scaled = new Vector3f();

  Region(Field field) {
    volume = field.get(Field.VOLUME);
    position = new Sampler(field.settings(), Field.POSITION);
    rotation = new Sampler(field.settings(), Field.ROTATION);
    size = new Sampler(field.settings(), Field.EXTENT);
    falloff = field.get(Field.FALLOFF).floatValue();
    outside = field.get(Field.OUTSIDE);
  }

  void moveTo(float clock) {
    position.at(clock, center);
    size.at(clock, extent);
    turn.rotationYXZ(rotation.at(clock, 1), rotation.at(clock, 0), rotation.at(clock, 2));
    turn.transform(1, 0, 0, across);
    turn.transform(0, 1, 0, axis);
    turn.transform(0, 0, 1, depth);
  }

  /** Sets each particle's strength to its share of the whole. */
  void attenuate(Batch batch, float whole) {
    if (volume == Volume.NONE) {
      Arrays.fill(batch.strength, 0, batch.count, whole);
      return;
    }
    // In these measures the volume reaches from -1 to 1.
    batch.measure(center, across.mul(2 / Math.max(extent.x, THINNEST), scaled), batch.u);
    batch.measure(center, axis.mul(2 / Math.max(extent.y, THINNEST), scaled), batch.v);
    batch.measure(center, depth.mul(2 / Math.max(extent.z, THINNEST), scaled), batch.w);
    for (int i = 0; i < batch.count; i++) {
      float x = batch.u[i];
      float y = batch.v[i];
      float z = batch.w[i];
      float squared =
          volume == Volume.SPHERE
              ? x * x + y * y + z * z
              : Math.max(y * y, volume == Volume.BOX ? Math.max(x * x, z * z) : x * x + z * z);
      float inset = 1 - (float) Math.sqrt(squared);
      float share = inset >= falloff ? 1 : inset > 0 ? inset / falloff : 0;
      batch.strength[i] = whole * (outside ? 1 - share : share);
    }
  }
}
