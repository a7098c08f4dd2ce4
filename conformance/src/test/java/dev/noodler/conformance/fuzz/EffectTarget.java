package dev.noodler.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Result;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Vector3f;

/** An effect's text, through a save and a load, its scripts and the first steps of its motion. */
public final class EffectTarget {
  private static final List<Ground> GROUNDS = List.of(Ground.FLAT, Ground.DUNES, Ground.STAIRS);
  private static final double SECONDS = 0.1;
  private static final ParticleLayout LAYOUT =
      new ParticleLayout(
          ParticleShape.BILLBOARD,
          ParticleInput.STANDARD.stream()
              .map(input -> new ParticleLayout.Field(input, 0, 0))
              .toList(),
          List.of());

  private EffectTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    EffectFiles.parse(text)
        .value()
        .ifPresent(
            effect -> {
              saveAndLoad(effect);
              Result<Simulation> started =
                  Simulation.of(effect, GROUNDS.get(input.length % GROUNDS.size()));
              EffectFiles.locate(text, started.diagnostics());
              started.value().ifPresent(simulation -> run(simulation, effect));
            });
  }

  private static void saveAndLoad(Effect effect) {
    String saved = EffectFiles.format(effect);
    String again = EffectFiles.format(EffectFiles.parse(GraphTarget.stored(saved)).orElseThrow());
    if (!again.equals(saved)) {
      throw new AssertionError("Saved as\n" + saved + "and then as\n" + again);
    }
  }

  private static void run(Simulation simulation, Effect effect) {
    // The timeline starts after the pre-roll, which may be long.
    double preRoll = effect.get(Effect.PRE_ROLL);
    simulation.advanceTo((SECONDS - preRoll) / effect.get(Effect.TIME_SCALE));
    simulation.outlines();
    simulation.walker();
    for (int i = 0; i < effect.emitters().size(); i++) {
      FloatBuffer records = FloatBuffer.allocate(simulation.count(i) * LAYOUT.stride());
      simulation.write(i, LAYOUT, new Vector3f(1, 2, 3), records);
    }
  }
}
