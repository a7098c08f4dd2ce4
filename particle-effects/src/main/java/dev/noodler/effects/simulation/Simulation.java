package dev.noodler.effects.simulation;

import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Walker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3fc;

/** An effect in motion on a ground. It is for one thread at a time. */
public final class Simulation {
  /** The most seconds that are simulated, with the pre-roll. */
  public static final int LONGEST = 3600;

  /** The most steps times particles that one call takes on: about half a minute's work. */
  private static final long MOST_WORK = 2_000_000_000L;

  private static final int NOT_STARTED = -1;

  private final Effect effect;
  private final World world;
  private final Population[] populations;
  private final Records records;
  private final double preRoll;
  private final double timeScale;
  private final Result<Simulation> arrived = Result.of(this);

  private int step = NOT_STARTED;
  private double seconds;

  /** The step at which there were too many particles, and which is therefore not tried again. */
  private int overflowStep = Integer.MAX_VALUE;

  private Result<Simulation> overflow = arrived;

  private Simulation(Effect effect, World world, List<Population> populations) {
    this.effect = effect;
    this.world = world;
    this.populations = populations.toArray(Population[]::new);
    records = new Records(effect);
    preRoll = effect.get(Effect.PRE_ROLL);
    timeScale = effect.get(Effect.TIME_SCALE);
  }

  /** Compiles the effect's scripts. There are no particles until {@link #advanceTo}. */
  public static Result<Simulation> of(Effect effect, Ground ground) {
    World world = World.of(effect, ground);
    Map<String, Nursery> nurseries = new HashMap<>();
    effect.emitters().stream()
        .filter(emitter -> emitter.get(Emitter.ENABLED))
        .forEach(
            emitter -> nurseries.put(emitter.name(), new Nursery(emitter.name(), world.census())));
    List<Diagnostic> problems = new ArrayList<>();
    List<Population> populations = new ArrayList<>();
    for (Emitter emitter : effect.emitters()) {
      Particles particles = new Particles(emitter);
      Result<Scripts> scripts = Scripts.compile(emitter, particles, world);
      problems.addAll(scripts.diagnostics());
      scripts
          .value()
          .ifPresent(
              sound ->
                  populations.add(new Population(emitter, particles, sound, world, nurseries)));
    }
    return Result.unlessErrors(problems, () -> new Simulation(effect, world, populations));
  }

  /** How many floats an emitter's particles have under a name; 0 if a material gets a stand-in. */
  public static int width(Emitter emitter, String input) {
    Particles.Slot slot = new Particles(emitter).slots().get(input);
    return slot == null ? 0 : slot.width();
  }

  /**
   * Goes to a time on the timeline. Going back starts again from the beginning.
   *
   * @return a failure if that passes a limit, after which there are no particles
   */
  public Result<Simulation> advanceTo(double time) {
    double wanted = preRoll + time * timeScale;
    if (!(wanted <= LONGEST)) {
      return refuse(
          Place.WHOLE,
          "that time is past the limit of "
              + Limits.show(LONGEST)
              + " simulated seconds, which counts \"preRoll\" and \"timeScale\". Ask for an earlier one.");
    }
    // A time that was a float, or a sum of frames, may fall just short of its step.
    int target = (int) Math.max(NOT_STARTED, Math.floor(wanted * Clock.STEPS_A_SECOND + 1e-3));
    if (target < step || target >= overflowStep) {
      reset();
    }
    while (step < target && target < overflowStep) {
      if ((target - step) * work() > MOST_WORK) {
        return refuse(
            Place.WHOLE,
            "reaching that time would pass the limit of "
                + Limits.show(MOST_WORK)
                + " steps of single particles. Ask for an earlier time, make fewer particles, or shorten a script's loops.");
      }
      step();
    }
    seconds = Math.max(0, wanted);
    records.moveTo(world.clock().at(seconds), (float) Math.max(0, seconds - Clock.seconds(step)));
    return target < overflowStep ? arrived : overflow;
  }

  /** How many particles an emitter has, by its index in the effect. */
  public int count(int emitter) {
    return populations[emitter].particles.count;
  }

  /**
   * Writes a record for each of an emitter's particles, in world space and in the order that they
   * are to be drawn from an eye. It starts at the buffer's position, and moves that past them.
   */
  public void write(int emitter, ParticleLayout layout, Vector3fc eye, FloatBuffer into) {
    records.write(populations[emitter], layout, eye, into);
  }

  /** The walker, if the effect has one that is to be drawn. */
  public Optional<WalkerPose> walker() {
    return effect.hasWalker() && effect.walker().get(Walker.VISIBLE)
        ? Optional.of(world.gait().pose(seconds))
        : Optional.empty();
  }

  /** Where the emitters that are on are, and their fields. */
  public List<Outline> outlines() {
    return Arrays.stream(populations)
        .filter(population -> population.emitter.get(Emitter.ENABLED))
        .flatMap(population -> Outline.of(population, seconds, world.ground().scale()).stream())
        .toList();
  }

  /** What has gone wrong at any time so far, once for each {@link EmitterPlace}. */
  public List<Diagnostic> problems() {
    return List.copyOf(world.problems().values());
  }

  /** Of the next step. */
  private long work() {
    // The dead count too, or particles that die in the step of their birth would seem free.
    long work = world.census().takeDeaths();
    for (Population population : populations) {
      work += population.work();
    }
    return work;
  }

  private void step() {
    step++;
    for (Population population : populations) {
      population.step(step);
    }
    // Children may have children at birth, for as many rounds as there are generations.
    for (boolean more = true; more && world.census().culprit() == null; ) {
      more = false;
      for (Population population : populations) {
        more |= population.deliver(step);
      }
    }
    String culprit = world.census().culprit();
    if (culprit != null) {
      overflowStep = step;
      overflow =
          refuse(
              EmitterPlace.of(culprit, ""),
              String.format(
                  Locale.ROOT,
                  "after %.2f s the effect would have more than the limit of %s live particles. Make fewer, or shorten their life.",
                  Clock.seconds(step),
                  Limits.show(Limits.LIVE_PARTICLES)));
    }
  }

  private Result<Simulation> refuse(Place place, String message) {
    reset();
    return Result.failure(Diagnostic.error(place, message));
  }

  private void reset() {
    step = NOT_STARTED;
    world.census().clear();
    for (Population population : populations) {
      population.reset();
    }
  }
}
