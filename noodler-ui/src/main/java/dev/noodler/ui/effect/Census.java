package dev.noodler.ui.effect;

import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What a run of the whole timeline finds. It needs no OpenGL.
 *
 * @param problems such as the first NaN of each script
 */
public record Census(Effect effect, Map<String, Counts> emitters, List<Diagnostic> problems) {
  static final Census NONE = new Census(Effect.EMPTY, Map.of(), List.of());

  private static final double FINEST = 1.0 / 60;
  private static final int MOST_SAMPLES = 1200;

  /** How many particles of an emitter are alive, from time 0 and every {@code step} seconds. */
  public record Counts(double step, List<Integer> live) {
    public static final Counts NONE = new Counts(1, List.of());

    public int at(double seconds) {
      return live.isEmpty()
          ? 0
          : live.get((int) Math.min(live.size() - 1, Math.round(seconds / step)));
    }

    public int most() {
      return live.stream().max(Integer::compare).orElse(0);
    }
  }

  public Counts of(String emitter) {
    return emitters.getOrDefault(emitter, Counts.NONE);
  }

  /** Simulates up to a time, or to a limit. It is empty if it stops being wanted on the way. */
  static Optional<Census> take(Effect effect, Ground ground, double span, BooleanSupplier wanted) {
    Simulation simulation = Simulation.of(effect, ground).value().orElse(null);
    if (simulation == null) {
      return Optional.empty();
    }
    double step = Math.max(FINEST, span / MOST_SAMPLES);
    List<List<Integer>> live =
        effect.emitters().stream().<List<Integer>>map(any -> new ArrayList<>()).toList();
    List<Diagnostic> problems = new ArrayList<>();
    for (int sample = 0; sample <= Math.round(span / step) && problems.isEmpty(); sample++) {
      if (!wanted.getAsBoolean()) {
        return Optional.empty();
      }
      // The very end belongs to the next loop.
      double time = Math.min(sample * step, span - FINEST);
      problems.addAll(
          simulation.advanceTo(time).diagnostics().stream().filter(Diagnostic::isError).toList());
      for (int i = 0; i < live.size(); i++) {
        live.get(i).add(simulation.count(i));
      }
    }
    problems.addAll(simulation.problems());
    Map<String, Counts> emitters = new HashMap<>();
    for (int i = 0; i < live.size(); i++) {
      emitters.put(effect.emitters().get(i).name(), new Counts(step, List.copyOf(live.get(i))));
    }
    return Optional.of(new Census(effect, emitters, problems));
  }
}
