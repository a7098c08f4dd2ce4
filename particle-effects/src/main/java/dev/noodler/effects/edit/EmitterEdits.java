package dev.noodler.effects.edit;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes to an emitter's lists and tables. A null value removes the entry, and an index past the
 * end of a list adds one.
 */
public final class EmitterEdits {
  private EmitterEdits() {}

  public static Emitter setField(Emitter emitter, int index, @Nullable Field field) {
    return emitter.withFields(set(emitter.fields(), index, field));
  }

  public static Emitter setChild(Emitter emitter, int index, @Nullable Child child) {
    return emitter.withChildren(set(emitter.children(), index, child));
  }

  /** Refuses a name that scripts could not use. */
  public static Result<Emitter> setAttribute(
      Emitter emitter, String name, @Nullable Quantity value) {
    return checkName(emitter, "attributes", name, emitter.curves().keySet())
        .map(sound -> emitter.withAttributes(put(emitter.attributes(), name, value)));
  }

  /** Refuses a name that scripts could not use. */
  public static Result<Emitter> setCurve(Emitter emitter, String name, @Nullable Stops curve) {
    return checkName(emitter, "curves", name, emitter.attributes().keySet())
        .map(sound -> emitter.withCurves(put(emitter.curves(), name, curve)));
  }

  private static Result<String> checkName(
      Emitter emitter, String table, String name, Set<String> taken) {
    Optional<String> refusal =
        taken.contains(name)
            ? Optional.of("the emitter already has \"" + name + "\". Choose another name.")
            : Variable.refusal(name);
    return refusal.isPresent()
        ? Result.failure(Diagnostic.error(EmitterPlace.of(emitter.name(), table), refusal.get()))
        : Result.of(name);
  }

  private static <T> List<T> set(List<T> list, int index, @Nullable T value) {
    List<T> changed = new ArrayList<>(list);
    if (index < list.size()) {
      changed.remove(index);
    }
    if (value != null) {
      changed.add(Math.min(index, list.size()), value);
    }
    return changed;
  }

  private static <T> Map<String, T> put(Map<String, T> map, String key, @Nullable T value) {
    Map<String, T> changed = new HashMap<>(map);
    changed.compute(key, (same, old) -> value);
    return changed;
  }
}
