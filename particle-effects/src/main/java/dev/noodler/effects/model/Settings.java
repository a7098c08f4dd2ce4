package dev.noodler.effects.model;

import dev.noodler.graph.json.Json;
import java.util.HashMap;
import java.util.Map;

/**
 * Values for some keys.
 *
 * @param given only those that differ from their key's usual value
 * @param other the keys of the file that this version does not know, in the order written
 */
public record Settings(Map<Key<?>, Object> given, Json.Obj other) {
  public static final Settings USUAL = new Settings(Map.of(), Json.object());

  public Settings {
    given = Map.copyOf(given);
  }

  @SuppressWarnings("unchecked") // with() pairs each key with a value of its own type.
  public <T> T get(Key<T> key) {
    return (T) given.getOrDefault(key, key.usual());
  }

  /** Whether the key has a value other than its usual one. */
  public boolean has(Key<?> key) {
    return given.containsKey(key);
  }

  /** These settings with the nearest value that the key can hold. */
  public <T> Settings with(Key<T> key, T value) {
    Map<Key<?>, Object> changed = new HashMap<>(given);
    T fitted = key.fit(value);
    if (fitted.equals(key.usual())) {
      changed.remove(key);
    } else {
      changed.put(key, fitted);
    }
    return new Settings(changed, other);
  }

  public Settings withOther(Json.Obj changed) {
    return new Settings(given, changed);
  }
}
