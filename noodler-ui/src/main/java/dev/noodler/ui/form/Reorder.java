package dev.noodler.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;

/** Lets the rows of a list be dragged by their grips, within and between groups. */
public final class Reorder {
  private static final PseudoClass ABOVE = PseudoClass.getPseudoClass("drop-above");
  private static final PseudoClass BELOW = PseudoClass.getPseudoClass("drop-below");
  private static final PseudoClass LIFTED = PseudoClass.getPseudoClass("lifted");

  /** Hears of a drop: {@code index} of the group's other rows come before the dropped one. */
  public interface Drop {
    void move(String key, String group, int index);
  }

  /** A row, or with an empty key the heading of a group. */
  private record Slot(Region view, String group, String key) {}

  /** The upper or the lower edge of a slot. */
  private record Edge(Slot slot, boolean upper) {
    double y() {
      Bounds bounds = slot.view().localToScene(slot.view().getLayoutBounds());
      return upper ? bounds.getMinY() : bounds.getMaxY();
    }
  }

  private final List<Slot> slots = new ArrayList<>();
  private final Drop drop;

  public Reorder(Drop drop) {
    this.drop = drop;
  }

  public void heading(Region view, String group) {
    slots.add(new Slot(view, group, ""));
  }

  /** Adds a row, which {@code build} makes round its name and a grip before that. */
  public void row(String group, String key, Region name, UnaryOperator<Region> build) {
    StackPane grip = new StackPane(new FontIcon(MaterialDesignD.DRAG_VERTICAL));
    grip.getStyleClass().add("grip");
    grip.setId("grip-" + key);
    HBox.setHgrow(name, Priority.ALWAYS);
    HBox lead = new HBox(grip, name);
    lead.getStyleClass().addAll("name", "gripped");
    Region view = build.apply(lead);
    slots.add(new Slot(view, group, key));
    grip.setOnMouseDragged(
        event -> {
          view.pseudoClassStateChanged(LIFTED, true);
          mark(Optional.of(nearest(event)));
        });
    grip.setOnMouseReleased(
        event -> {
          view.pseudoClassStateChanged(LIFTED, false);
          mark(Optional.empty());
          if (!event.isStillSincePress()) {
            dropAt(nearest(event), key);
          }
        });
  }

  private Edge nearest(MouseEvent event) {
    return slots.stream()
        .flatMap(slot -> Stream.of(new Edge(slot, false), new Edge(slot, true)))
        .filter(edge -> !edge.upper() || !edge.slot().key().isEmpty())
        .min(Comparator.comparingDouble(edge -> Math.abs(edge.y() - event.getSceneY())))
        .orElseThrow();
  }

  private void mark(Optional<Edge> edge) {
    for (Slot slot : slots) {
      slot.view().pseudoClassStateChanged(ABOVE, edge.equals(Optional.of(new Edge(slot, true))));
      slot.view().pseudoClassStateChanged(BELOW, edge.equals(Optional.of(new Edge(slot, false))));
    }
  }

  private void dropAt(Edge edge, String key) {
    String group = edge.slot().group();
    long before =
        slots.subList(0, slots.indexOf(edge.slot()) + (edge.upper() ? 0 : 1)).stream()
            .filter(slot -> slot.group().equals(group))
            .filter(slot -> !slot.key().isEmpty() && !slot.key().equals(key))
            .count();
    drop.move(key, group, (int) before);
  }
}
