package dev.noodler.effects.model;

import java.util.List;
import java.util.Optional;

/**
 * What an {@code .effect} file holds.
 *
 * @param settings for {@link #KEYS}; its {@code other} has the {@code "preview"}, as a graph's does
 * @param walker for {@link Walker#KEYS}
 * @param emitters in the order that they are drawn, each with a name of its own
 */
public record Effect(Settings settings, Settings walker, List<Emitter> emitters) {
  public static final Key.Text NAME = new Key.Text("name", "", "The title that the gallery shows.");
  public static final Key.Text HELP = new Key.Text("help", "", "What the effect is for.");
  public static final Key.Amount DURATION =
      Keys.amount("duration", 5, 0.05, 20, "Seconds on the timeline.");
  public static final Key.Flag LOOP =
      new Key.Flag("loop", true, "Whether curves and bursts start again after the duration.");
  public static final Key.Amount SEED =
      Keys.amount("seed", 0, 0, 100, "Another seed gives other random numbers.");
  public static final Key.Varying COLOR =
      Keys.color(Keys.TIMED, "Multiplies the colour of every particle.");
  public static final Key.Amount SCALE =
      Keys.amount("scale", 1, 0.001, 4, "Multiplies every length, about the origin.");
  public static final Key.Amount TIME_SCALE =
      Keys.amount("timeScale", 1, 0, 4, "Below 1 is slow motion.");
  public static final Key.Amount PRE_ROLL =
      Keys.amount("preRoll", 0, 0, 20, "Seconds that have already passed at time 0.");

  public static final List<Key<?>> KEYS =
      List.of(NAME, HELP, DURATION, LOOP, SEED, COLOR, SCALE, TIME_SCALE, PRE_ROLL);

  public static final int MOST_EMITTERS = 256;
  public static final Effect EMPTY = new Effect(Settings.USUAL, Settings.USUAL, List.of());

  public Effect {
    emitters = List.copyOf(emitters);
  }

  public <T> T get(Key<T> key) {
    return settings.get(key);
  }

  public Optional<Emitter> emitter(String name) {
    return emitters.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** There is a walker when an emitter is anchored to it. */
  public boolean hasWalker() {
    return emitters.stream().anyMatch(each -> each.get(Emitter.ANCHOR) != Emitter.Anchor.ORIGIN);
  }

  /** The seconds that have been simulated at a time on the timeline. */
  public double elapsed(double time) {
    return get(PRE_ROLL) + time * get(TIME_SCALE);
  }

  /** The seconds that one loop takes to watch. */
  public double loopSeconds() {
    return get(DURATION) / (get(TIME_SCALE) > 0 ? get(TIME_SCALE) : 1);
  }

  public <T> Effect with(Key<T> key, T value) {
    return withSettings(settings.with(key, value));
  }

  public Effect withSettings(Settings changed) {
    return new Effect(changed, walker, emitters);
  }

  public Effect withWalker(Settings changed) {
    return new Effect(settings, changed, emitters);
  }

  public Effect withEmitters(List<Emitter> changed) {
    return new Effect(settings, walker, changed);
  }
}
