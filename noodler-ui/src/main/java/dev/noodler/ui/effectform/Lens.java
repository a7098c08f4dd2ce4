package dev.noodler.ui.effectform;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One part of an effect, which may have gone by the time that a field reports.
 *
 * @param change does nothing if the part is not there
 */
record Lens<V>(
    Function<Effect, Optional<V>> find, BiFunction<Effect, UnaryOperator<V>, Effect> change) {
  private static final Lens<Effect> WHOLE =
      new Lens<>(Optional::of, (effect, change) -> change.apply(effect));
  static final Lens<Settings> SETTINGS = WHOLE.to(Effect::settings, Effect::withSettings);
  static final Lens<Settings> WALKER = WHOLE.to(Effect::walker, Effect::withWalker);

  static Lens<Emitter> emitter(String name) {
    return new Lens<>(
        effect -> effect.emitter(name),
        (effect, change) -> EffectEdits.change(effect, name, change));
  }

  static <T> Lens<T> key(Lens<Settings> settings, Key<T> key) {
    return settings.to(all -> all.get(key), (all, value) -> all.with(key, value));
  }

  /** The part, for a form that is shown only while it is there. */
  V get(Effect effect) {
    return find.apply(effect).orElseThrow();
  }

  Effect with(Effect effect, UnaryOperator<V> edit) {
    return change.apply(effect, edit);
  }

  Effect set(Effect effect, V value) {
    return with(effect, old -> value);
  }

  <W> Lens<W> to(Function<V, W> get, BiFunction<V, W, V> set) {
    return toAny(get.andThen(Optional::of), set);
  }

  <W> Lens<W> toAny(Function<V, Optional<W>> get, BiFunction<V, W, V> set) {
    return new Lens<>(
        effect -> find.apply(effect).flatMap(get),
        (effect, edit) ->
            with(
                effect,
                whole ->
                    get.apply(whole)
                        .map(part -> set.apply(whole, edit.apply(part)))
                        .orElse(whole)));
  }

  <W> Lens<W> toItem(Function<V, List<W>> list, int index, BiFunction<V, W, V> set) {
    return toAny(whole -> list.apply(whole).stream().skip(index).findFirst(), set);
  }
}
