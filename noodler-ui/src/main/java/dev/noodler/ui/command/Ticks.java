package dev.noodler.ui.command;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Shows a state in a control that also sets its own tick, and so cannot be bound. */
final class Ticks {
  private Ticks() {}

  /** The state holds the tick weakly, as a binding would, so a discarded menu can be collected. */
  static void follow(BooleanProperty tick, ObservableValue<Boolean> state) {
    BooleanProperty mirror = new SimpleBooleanProperty();
    mirror.bind(state);
    tick.set(mirror.get());
    tick.addListener(unused -> mirror.get());
    mirror.subscribe(tick::set);
  }
}
