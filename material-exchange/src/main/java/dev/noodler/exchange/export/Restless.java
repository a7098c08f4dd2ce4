package dev.noodler.exchange.export;

import dev.noodler.exchange.source.Outline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The constants that an artist has changed while one link has been open. */
final class Restless {
  private record Seen(Outline outline, Set<Integer> changed) {}

  private final Map<String, Seen> materials = new HashMap<>();

  /** Takes note of a material as it is now, and gives those of its constants. */
  Set<Integer> of(Outline now) {
    String key = now.file() + "#" + now.emitter();
    Seen before = materials.get(key);
    Set<Integer> changed = new HashSet<>();
    if (before != null && before.outline.family().equals(now.family())) {
      changed.addAll(before.changed);
      IntStream.range(0, now.constants().size())
          .filter(i -> !now.constants().get(i).equals(before.outline.constants().get(i)))
          .forEach(changed::add);
    }
    materials.put(key, new Seen(now, changed));
    return changed;
  }
}
