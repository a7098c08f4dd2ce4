package dev.noodler.effects.edit;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Changes to an effect's list of emitters. An edit of an emitter that is not there does nothing.
 */
public final class EffectEdits {
  private static final Pattern NUMBER = Pattern.compile("(?<=\\D)\\d+$");

  private EffectEdits() {}

  /** Changes anything of an emitter but its name. */
  public static Effect change(Effect effect, String name, UnaryOperator<Emitter> change) {
    return each(
        effect,
        emitter -> emitter.name().equals(name) ? change.apply(emitter).withName(name) : emitter);
  }

  /** Adds an emitter at the end, with a number after its name if that is taken. */
  public static Effect add(Effect effect, Emitter emitter) {
    return insert(effect, effect.emitters().size(), emitter);
  }

  /** Puts a copy after an emitter, under {@link #freeName}. */
  public static Effect duplicate(Effect effect, String name) {
    return effect
        .emitter(name)
        .map(emitter -> insert(effect, effect.emitters().indexOf(emitter) + 1, emitter))
        .orElse(effect);
  }

  /** Removes an emitter, and the children that it made for others. */
  public static Effect remove(Effect effect, String name) {
    return each(
        effect.withEmitters(
            effect.emitters().stream().filter(each -> !each.name().equals(name)).toList()),
        emitter ->
            emitter.withChildren(
                emitter.children().stream()
                    .filter(child -> !child.emitter().equals(name))
                    .toList()));
  }

  /** Moves an emitter to a place in the order of drawing. */
  public static Effect move(Effect effect, String name, int index) {
    List<Emitter> emitters = new ArrayList<>(effect.emitters());
    effect
        .emitter(name)
        .ifPresent(
            emitter -> {
              emitters.remove(emitter);
              emitters.add(Math.max(0, Math.min(index, emitters.size())), emitter);
            });
    return effect.withEmitters(emitters);
  }

  /** Renames an emitter, and the children that it makes follow. */
  public static Result<Effect> rename(Effect effect, String from, String to) {
    if (to.isBlank() || (!to.equals(from) && effect.emitter(to).isPresent())) {
      String why =
          to.isBlank()
              ? "an emitter needs a name."
              : "another emitter is called \"" + to + "\". Choose another name.";
      return Result.failure(Diagnostic.error(EmitterPlace.of(from, "name"), why));
    }
    return Result.of(each(effect, emitter -> renamed(emitter, from, to)));
  }

  /** The name if no emitter has it, or else the name with a number. */
  public static String freeName(Effect effect, String wanted) {
    String name = wanted.isBlank() ? "emitter" : wanted;
    String stem = NUMBER.matcher(name).replaceFirst("");
    return Names.free(name, stem, each -> effect.emitter(each).isPresent());
  }

  private static Effect insert(Effect effect, int index, Emitter emitter) {
    if (effect.emitters().size() >= Effect.MOST_EMITTERS) {
      return effect;
    }
    List<Child> known =
        emitter.children().stream()
            .filter(
                child ->
                    child.emitter().equals(emitter.name())
                        || effect.emitter(child.emitter()).isPresent())
            .toList();
    List<Emitter> emitters = new ArrayList<>(effect.emitters());
    emitters.add(
        index,
        renamed(emitter.withChildren(known), emitter.name(), freeName(effect, emitter.name())));
    return effect.withEmitters(emitters);
  }

  private static Emitter renamed(Emitter emitter, String from, String to) {
    return emitter
        .withName(emitter.name().equals(from) ? to : emitter.name())
        .withChildren(
            emitter.children().stream()
                .map(
                    child ->
                        child.emitter().equals(from)
                            ? new Child(child.on(), to, child.settings())
                            : child)
                .toList());
  }

  private static Effect each(Effect effect, UnaryOperator<Emitter> change) {
    return effect.withEmitters(effect.emitters().stream().map(change).toList());
  }
}
