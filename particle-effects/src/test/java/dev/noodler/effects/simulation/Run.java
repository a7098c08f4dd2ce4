package dev.noodler.effects.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.ground.Ground;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An effect written in a test, and its particles as a material would get them. */
record Run(String text, Simulation simulation) {
  /** One emitter, called "e", with these keys. Single quotes stand for double ones. */
  static Run emitter(String keys) {
    return effect("", "{'name': 'e', " + keys + "}", Ground.FLAT);
  }

  /** One particle that is born at time 0 and outlives the test. */
  static Run particle(String keys) {
    return effect(
        "'loop': false,", "{'name': 'e', 'burst': 1, 'life': 1000, " + keys + "}", Ground.FLAT);
  }

  static Run effect(String keys, String emitters, Ground ground) {
    String text = ("{'format': 1, " + keys + " 'emitters': [" + emitters + "]}").replace('\'', '"');
    return new Run(
        text, Simulation.of(EffectFiles.parse(text).orElseThrow(), ground).orElseThrow());
  }

  Run at(double time) {
    simulation.advanceTo(time).orElseThrow();
    return this;
  }

  int count() {
    return simulation.count(0);
  }

  /** One component of each particle, in the order of drawing from the origin. */
  float[] values(int emitter, String input, int component) {
    ParticleLayout layout =
        new ParticleLayout(
            ParticleShape.BILLBOARD,
            List.of(new ParticleLayout.Field(new ParticleInput(input, 4), component, 0)),
            List.of());
    FloatBuffer buffer = FloatBuffer.allocate(simulation.count(emitter));
    simulation.write(emitter, layout, new Vector3f(), buffer);
    assertThat(buffer.hasRemaining()).isFalse();
    return buffer.array();
  }

  float[] values(String input, int component) {
    return values(0, input, component);
  }

  List<Vector3f> vectors(int emitter, String input) {
    float[] x = values(emitter, input, 0);
    float[] y = values(emitter, input, 1);
    float[] z = values(emitter, input, 2);
    return IntStream.range(0, x.length).mapToObj(i -> new Vector3f(x[i], y[i], z[i])).toList();
  }

  List<Vector3f> positions() {
    return vectors(0, "position");
  }

  Vector3f position() {
    return positions().get(0);
  }

  Vector3f velocity() {
    return vectors(0, "velocity").get(0);
  }

  static void assertNear(Vector3fc actual, double x, double y, double z, double tolerance) {
    assertThat((double) actual.distance((float) x, (float) y, (float) z))
        .as("from (%s, %s, %s) to (%s, %s, %s)", actual.x(), actual.y(), actual.z(), x, y, z)
        .isLessThan(tolerance);
  }
}
