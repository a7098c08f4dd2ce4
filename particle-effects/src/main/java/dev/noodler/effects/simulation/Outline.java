package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Volume;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where an emitter or one of its fields is, in world space, for whoever wants to show it.
 *
 * @param field its index among the emitter's fields, or -1 for the emitter itself
 * @param volume {@link Volume#NONE} for a point
 * @param extent the whole size, along the turned axes
 */
public record Outline(
    String emitter,
    int field,
    Volume volume,
    Vector3fc center,
    Quaternionfc turn,
    Vector3fc extent) {
  /** The emitter's own, and those of its fields that have a place. */
  static List<Outline> of(Population population, double seconds, float scale) {
    Emitter emitter = population.emitter;
    Cradle cradle = population.emission.at(seconds);
    Vector3f center =
        new Sampler(emitter.settings(), Emitter.POSITION).at(cradle.clock, new Vector3f());
    List<Outline> outlines = new ArrayList<>();
    outlines.add(
        new Outline(
            emitter.name(),
            -1,
            emitter.get(Emitter.VOLUME),
            center.rotate(cradle.frame).add(cradle.origin).mul(scale),
            new Quaternionf(cradle.frame),
            new Sampler(emitter.settings(), Emitter.EXTENT)
                .at(cradle.clock, new Vector3f())
                .mul(scale)));
    Set<Field.Kind> centered =
        EnumSet.of(Field.Kind.RADIAL, Field.Kind.VORTEX, Field.Kind.VOLUME_AXIS);
    for (int i = 0; i < emitter.fields().size(); i++) {
      Field field = emitter.fields().get(i);
      Region region = new Region(field);
      region.moveTo(cradle.clock);
      if (region.volume != Volume.NONE || centered.contains(field.kind())) {
        outlines.add(
            new Outline(
                emitter.name(),
                i,
                region.volume,
                region.center.mul(scale),
                region.turn,
                region.extent.mul(scale)));
      }
    }
    return outlines;
  }
}
