package dev.noodler.benchmarks.particles;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.simulation.Simulation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One step of 100,000 particles, with births and deaths, three fields and a script. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 3)
@Fork(
    value = 2,
    jvmArgs = {"-Xms1g", "-Xmx1g"})
public class StepBenchmark {
  static final String EFFECT =
      """
      {"format": 1, "emitters": [{
        "name": "embers", "volume": "box", "extent": 2, "rate": 50000,
        "life": {"value": 2, "variance": 0.5}, "speed": 8, "spread": 0.5,
        "attributes": {"heat": 1},
        "fields": [{"type": "gravity"}, {"type": "drag", "strength": 0.5}, {"type": "vortex", "strength": 3}],
        "update": [
          "heat -= heat * length(velocity) * 0.1 * dt;",
          "color.a = saturate(heat * (1 - lifeFraction));",
          "size.x = 0.02 + 0.1 * heat;"
        ]
      }]}
      """;

  /** By then as many die in a step as are born. */
  static final int SETTLED = 180;

  private final Simulation simulation = simulation();
  private final PlainLoop loop = new PlainLoop();
  private int step = SETTLED;

  static Simulation simulation() {
    return Simulation.of(EffectFiles.parse(EFFECT).orElseThrow(), Ground.FLAT).orElseThrow();
  }

  @Setup
  public void settle() {
    simulation.advanceTo(SETTLED / 60.0).orElseThrow();
    for (int i = 0; i < SETTLED; i++) {
      loop.step();
    }
  }

  @Benchmark
  public Simulation simulated() {
    return simulation.advanceTo(++step / 60.0).orElseThrow();
  }

  @Benchmark
  public Object plain() {
    loop.step();
    return loop;
  }
}
