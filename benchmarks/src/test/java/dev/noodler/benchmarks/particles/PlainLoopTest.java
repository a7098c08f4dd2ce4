package dev.noodler.benchmarks.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.effects.simulation.Simulation;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class PlainLoopTest {
  @Test
  void theLoopAndTheSimulationMakeTheSameEffect() {
    Simulation simulation =
        StepBenchmark.simulation().advanceTo(StepBenchmark.SETTLED / 60.0).orElseThrow();
    PlainLoop loop = new PlainLoop();
    for (int i = 0; i < StepBenchmark.SETTLED; i++) {
      loop.step();
    }
    float[] x = values(simulation, ParticleInput.POSITION, 0);
    float[] z = values(simulation, ParticleInput.POSITION, 2);
    float[] vx = values(simulation, ParticleInput.VELOCITY, 0);
    float[] vz = values(simulation, ParticleInput.VELOCITY, 2);
    double around =
        IntStream.range(0, x.length)
            .mapToDouble(i -> (z[i] * vx[i] - x[i] * vz[i]) / Math.hypot(x[i], z[i]))
            .average()
            .orElseThrow();

    double[] means = loop.means();
    assertThat(simulation.count(0)).isCloseTo(PlainLoop.COUNT, withinPercentage(1));
    assertThat(around).isCloseTo(means[1], withinPercentage(3));
    assertThat(mean(values(simulation, ParticleInput.COLOR, 3)))
        .isCloseTo(means[2], withinPercentage(3));
    assertThat(mean(values(simulation, ParticleInput.SIZE, 0)))
        .isCloseTo(means[3], withinPercentage(3));
    // The loop's simpler integrator falls half a step early.
    assertThat(mean(values(simulation, ParticleInput.POSITION, 1)) - means[0]).isBetween(0.0, 0.2);
  }

  private static float[] values(Simulation simulation, ParticleInput input, int component) {
    FloatBuffer buffer = FloatBuffer.allocate(simulation.count(0));
    List<ParticleLayout.Field> fields = List.of(new ParticleLayout.Field(input, component, 0));
    simulation.write(
        0, new ParticleLayout(ParticleShape.BILLBOARD, fields, List.of()), new Vector3f(), buffer);
    return buffer.array();
  }

  private static double mean(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).average().orElseThrow();
  }
}
