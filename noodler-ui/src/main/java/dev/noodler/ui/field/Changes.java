package dev.noodler.ui.field;

import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Hears what a control does to a value.
 *
 * @param adjust gets each new value, many in the course of a drag
 * @param settle runs when the drag or the entry is over
 */
public record Changes<T>(Consumer<T> adjust, Runnable settle) {
  /** One whole change. */
  public void set(T value) {
    adjust.accept(value);
    settle.run();
  }

  /** The changes to a part of the value. */
  public <P> Changes<P> ofPart(Function<P, T> whole) {
    return new Changes<>(part -> adjust.accept(whole.apply(part)), settle);
  }
}
