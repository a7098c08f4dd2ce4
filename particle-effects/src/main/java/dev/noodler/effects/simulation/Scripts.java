package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Spline;
import dev.noodler.effects.model.Variable;
import dev.noodler.effects.script.Script;
import dev.noodler.effects.script.ScriptFunction;
import dev.noodler.effects.script.ScriptRunner;
import dev.noodler.effects.script.ScriptScope;
import dev.noodler.effects.script.ScriptVariable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** An emitter's compiled scripts, bound to its particles. */
final class Scripts {
  private static final int TIME = 0;
  private static final int DT = 1;
  private static final String GROUND_HEIGHT = "groundHeight";
  private static final String GROUND_NORMAL = "groundNormal";

  /** Turns of a script's loop that take about as long as the rest of a particle's step. */
  private static final int TURNS_A_STEP = 8;

  /** What a step of one particle counts as, against the limit on work. */
  final long weight;

  private final Particles particles;
  private final World world;
  private final @Nullable Bound create;
  private final @Nullable Bound update;
  private final float[] uniforms = new float[2];
  private final Vector3f normal = new Vector3f();

  private Scripts(Particles particles, World world, Map<Key.Script, Script> scripts) {
    this.particles = particles;
    this.world = world;
    create = bind(scripts.get(Emitter.CREATE), 0);
    update = bind(scripts.get(Emitter.UPDATE), 1);
    weight = 1 + (update == null ? 0 : update.script.iterations() / TURNS_A_STEP);
    uniforms[DT] = Clock.STEP;
  }

  static Result<Scripts> compile(Emitter emitter, Particles particles, World world) {
    List<Key.Script> written =
        Stream.of(Emitter.CREATE, Emitter.UPDATE)
            .filter(key -> !emitter.get(key).isBlank())
            .toList();
    List<Diagnostic> problems = new ArrayList<>(written.isEmpty() ? List.of() : badNames(emitter));
    if (!problems.isEmpty()) {
      return Result.failure(problems);
    }
    Map<Key.Script, Script> scripts = new HashMap<>();
    for (Key.Script key : written) {
      Result<Script> script =
          Script.compile(
              emitter.get(key),
              scope(emitter, particles),
              place ->
                  place instanceof Place.InText at
                      ? EmitterPlace.inScript(emitter.name(), key, at.line(), at.column())
                      : EmitterPlace.of(emitter.name(), key.name()));
      problems.addAll(script.diagnostics());
      script.value().ifPresent(sound -> scripts.put(key, sound));
    }
    return Result.unlessErrors(problems, () -> new Scripts(particles, world, scripts));
  }

  boolean assign(Variable variable) {
    return Stream.of(create, update)
        .anyMatch(bound -> bound != null && bound.script.writes(Keywords.of(variable)));
  }

  void create(int from, int to, int step) {
    if (create != null) {
      create.run(from, to, step);
    }
  }

  void update(int from, int to, int step) {
    if (update != null) {
      update.run(from, to, step);
    }
  }

  private @Nullable Bound bind(@Nullable Script script, int channel) {
    return script == null ? null : new Bound(script, channel);
  }

  private static List<Diagnostic> badNames(Emitter emitter) {
    List<Diagnostic> problems = new ArrayList<>();
    for (String name : emitter.attributes().keySet()) {
      Place place = EmitterPlace.of(emitter.name(), "attributes." + name);
      ScriptScope.checkName(name).ifPresent(why -> problems.add(Diagnostic.error(place, why)));
    }
    for (String name : emitter.curves().keySet()) {
      Place place = EmitterPlace.of(emitter.name(), "curves." + name);
      ScriptScope.checkFunctionName(name)
          .ifPresent(why -> problems.add(Diagnostic.error(place, why)));
    }
    return problems;
  }

  private static ScriptScope scope(Emitter emitter, Particles particles) {
    List<ScriptVariable> variables = new ArrayList<>();
    particles
        .slots()
        .forEach(
            (name, slot) ->
                variables.add(
                    Keywords.parse(Variable.class, name).map(Variable::assignable).orElse(true)
                        ? ScriptVariable.state(name, slot.width(), slot.column())
                        : ScriptVariable.input(name, slot.width(), slot.column())));
    variables.add(ScriptVariable.input(GROUND_HEIGHT, 1, Particles.GROUND_HEIGHT));
    variables.add(ScriptVariable.input(GROUND_NORMAL, 3, Particles.GROUND_NORMAL));
    variables.add(ScriptVariable.uniform("time", 1, TIME));
    variables.add(ScriptVariable.uniform("dt", 1, DT));
    List<ScriptFunction> functions = new ArrayList<>();
    emitter
        .curves()
        .forEach(
            (name, curve) -> {
              Spline spline = new Spline(curve);
              functions.add(new ScriptFunction(name, spline.width(), spline::at));
            });
    return new ScriptScope(variables, functions);
  }

  /** One script, ready to run. */
  private final class Bound implements IntConsumer {
    private final Script script;
    private final ScriptRunner runner;
    private final int channel;
    private final boolean readsGround;
    private boolean reported;

    Bound(Script script, int channel) {
      this.script = script;
      this.channel = channel;
      runner = script.runner();
      readsGround = script.reads(GROUND_HEIGHT) || script.reads(GROUND_NORMAL);
    }

    void run(int from, int to, int step) {
      float[][] columns = particles.columns;
      for (int i = from; readsGround && i < to; i++) {
        float x = columns[Particles.POSITION][i];
        float z = columns[Particles.POSITION + 2][i];
        columns[Particles.GROUND_HEIGHT][i] = world.ground().height(x, z);
        particles.set(Particles.GROUND_NORMAL, i, world.ground().normal(x, z, normal));
      }
      uniforms[TIME] = (float) Clock.seconds(step);
      runner.run(columns, uniforms, particles.keys, Dice.key(channel, step), from, to, this);
    }

    /** Hears of a particle that discarded, or made a NaN. */
    @Override
    public void accept(int particle) {
      particles.doom(particle, Particles.BROKEN);
      if (!reported && runner.fault().isPresent()) {
        reported = true;
        runner.fault().ifPresent(world::report);
      }
    }
  }
}
