package dev.noodler.ui.probe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.util.Subscription;

/** The pictures of a document's nodes. Only those that are in sight are kept up to date. */
public final class Thumbnails {
  /** The side of each picture, in pixels. */
  public static final int SIDE = 96;

  private final ObjectProperty<Set<String>> visible = new SimpleObjectProperty<>(Set.of());
  private final Map<String, Image> images = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();

  /** Says which nodes' pictures are in sight. Saying the same again costs nothing more. */
  public void setVisible(Collection<String> ids) {
    Set<String> next = Set.copyOf(ids);
    if (!next.equals(visible.get())) {
      visible.set(next);
    }
  }

  public ObservableValue<Set<String>> visible() {
    return visible;
  }

  /**
   * A node's first output, on a square or, with clear corners, on a ball. There is none until it
   * has been drawn, nor while the node is broken.
   */
  public Optional<Image> of(String id) {
    return Optional.ofNullable(images.get(id));
  }

  /** Calls back whenever some pictures have changed. */
  public Subscription onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Takes new pictures from whoever draws them, and drops those of other nodes. */
  public void update(Map<String, Image> drawn, Collection<String> dropped) {
    boolean changed = images.keySet().removeAll(Set.copyOf(dropped));
    images.putAll(drawn);
    if (changed || !drawn.isEmpty()) {
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }
}
