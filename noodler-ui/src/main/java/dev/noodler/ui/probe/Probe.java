package dev.noodler.ui.probe;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the viewport looks into, in place of the finished material or on top of it. */
public final class Probe {
  /** An output of a node, by their names. */
  public record Pin(String node, String output) {}

  private final ObjectProperty<Optional<Pin>> pin = new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty paintsNonFinite = new SimpleBooleanProperty();
  private final BooleanProperty compares = new SimpleBooleanProperty();
  private final ObjectProperty<Optional<String>> firstNonFinite =
      new SimpleObjectProperty<>(Optional.empty());

  /** The pin that the viewport shows; empty while it shows the material. */
  public ObservableValue<Optional<Pin>> pin() {
    return pin;
  }

  /** Shows a pin, or goes back to the material if that pin is shown already. */
  public void toggle(String node, String output) {
    Optional<Pin> asked = Optional.of(new Pin(node, output));
    pin.set(asked.equals(pin.get()) ? Optional.empty() : asked);
  }

  /** Goes back to the material. */
  public void clear() {
    pin.set(Optional.empty());
  }

  /** Whether the viewport shows the saved material beside the present one. */
  public BooleanProperty compares() {
    return compares;
  }

  /** Whether the viewport paints NaNs and infinities. */
  public BooleanProperty paintsNonFinite() {
    return paintsNonFinite;
  }

  /** While those are painted, the first node that makes one in the picture. */
  public ObservableValue<Optional<String>> firstNonFinite() {
    return firstNonFinite;
  }

  /** Takes the viewport's finding. */
  public void blame(Optional<String> node) {
    if (!node.equals(firstNonFinite.get())) {
      firstNonFinite.set(node);
    }
  }
}
