package dev.noodler.graph.signature;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input of a node type.
 *
 * @param geometry the space that the pin wants; a wire in another is converted
 * @param plainSpace the space that numbers with none are taken to be in, if not the pin's own
 * @param color whether the value is edited as a colour
 * @param choices for an {@code int} that picks one of a few things, their names from 0 up
 */
public record InputPin(
    String name,
    PinType type,
    Fallback fallback,
    String help,
    @Nullable Range range,
    @Nullable Geometry geometry,
    @Nullable Space plainSpace,
    boolean color,
    List<String> choices,
    Visibility visibility) {
  /** How readily an editor shows a pin. */
  public enum Visibility {
    SHOWN,
    /** Folded away until it is used. */
    ADVANCED,
    /** It only carries a value from the engine or the compiler to the node. */
    HIDDEN
  }

  public InputPin {
    choices = List.copyOf(choices);
  }

  /** A pin with nothing to say about itself. */
  public static InputPin of(String name, PinType type, Fallback fallback) {
    return new InputPin(
        name, type, fallback, "", null, null, null, false, List.of(), Visibility.SHOWN);
  }

  public boolean hidden() {
    return visibility == Visibility.HIDDEN;
  }

  public boolean advanced() {
    return visibility == Visibility.ADVANCED;
  }

  /** The same pin, hidden, and reading something else. */
  public InputPin hiddenWith(Fallback newFallback) {
    return new InputPin(
        name,
        type,
        newFallback,
        help,
        range,
        geometry,
        plainSpace,
        color,
        choices,
        Visibility.HIDDEN);
  }
}
