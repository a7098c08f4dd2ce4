package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Volume;
import java.util.Arrays;
import org.joml.Matrix3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Where a field is, and how much of it reaches each point. */
final class Region {
  /** Metres. It keeps a flat volume from dividing by zero. */
  private static final float THINNEST = 1e-6f;

  final Vector3f center = new Vector3f();
  final Vector3f extent = new Vector3f();
  final Quaternionf turn = new Quaternionf();

  /** The volume's y. */
  final Vector3f axis = new Vector3f();

  final Volume volume;

  private final Sampler position;
  private final Sampler rotation;
  private final Sampler size;
  private final float falloff;
  private final boolean outside;

  /** Takes an offset from the centre to where the volume reaches from -1 to 1. */
  private final Matrix3f toUnit = new Matrix3f();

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
    turn.transform(0, 1, 0, axis);
    toUnit
        .rotation(turn)
        .transpose()
        .scaleLocal(
            2 / Math.max(extent.x, THINNEST),
            2 / Math.max(extent.y, THINNEST),
            2 / Math.max(extent.z, THINNEST));
  }

  /** Sets each particle's strength to its share of the whole. */
  void attenuate(Batch batch, float whole) {
    if (volume == Volume.NONE) {
      Arrays.fill(batch.strength, 0, batch.count, whole);
      return;
    }
    Matrix3f m = toUnit;
    for (int i = 0; i < batch.count; i++) {
      float dx = batch.x[i] - center.x;
      float dy = batch.y[i] - center.y;
      float dz = batch.z[i] - center.z;
      float x = m.m00 * dx + m.m10 * dy + m.m20 * dz;
      float y = m.m01 * dx + m.m11 * dy + m.m21 * dz;
      float z = m.m02 * dx + m.m12 * dy + m.m22 * dz;
      float squared =
          volume == Volume.SPHERE
              ? x * x + y * y + z * z
              : Math.max(y * y, volume == Volume.BOX ? Math.max(x * x, z * z) : x * x + z * z);
      float depth = 1 - (float) Math.sqrt(squared);
      float share = depth >= falloff ? 1 : depth > 0 ? depth / falloff : 0;
      batch.strength[i] = whole * (outside ? 1 - share : share);
    }
  }
}
