package dev.noodler.effects.model;

import dev.noodler.graph.diagnostic.Place;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a problem is in an effect, which need not have been saved. As a {@link Place} it reads
 * {@code sparks.material} or {@code sparks.update:2:5}.
 *
 * @param key a key of the emitter, or a path of them such as {@code overrides.glow}; empty for the
 *     emitter as a whole
 * @param line in the key's script, from 1; 0 for any other key
 */
public record EmitterPlace(String emitter, String key, int line, int column) {
  private static final Pattern IN_SCRIPT = Pattern.compile("(\\w+):(\\d{1,9}):(\\d{1,9})");

  public static Place of(String emitter, String key) {
    return Place.pin(emitter, key);
  }

  public static Place inScript(String emitter, Key.Script script, int line, int column) {
    return Place.pin(emitter, script.name() + ":" + line + ":" + column);
  }

  /** The parts of a place that was made here. */
  public static Optional<EmitterPlace> from(Place place) {
    if (!(place instanceof Place.InGraph at)) {
      return Optional.empty();
    }
    Matcher script = IN_SCRIPT.matcher(at.pin());
    return Optional.of(
        script.matches()
            ? new EmitterPlace(
                at.node(),
                script.group(1),
                Integer.parseInt(script.group(2)),
                Integer.parseInt(script.group(3)))
            : new EmitterPlace(at.node(), at.pin(), 0, 0));
  }
}
