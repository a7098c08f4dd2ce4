package dev.noodler.ui.tabs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The open tabs in their order, the one in front, and the way by which each was entered. */
public final class Tabs {
  /** A step on the way into a subgraph. */
  public record Crumb(Tab tab, String label) {}

  private final ObservableList<Tab> all = FXCollections.observableArrayList();
  private final ObservableList<Tab> readOnly = FXCollections.unmodifiableObservableList(all);
  private final ObjectProperty<Tab> front;
  private final ObjectProperty<Optional<Tab>> glance = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Crumb>> trail = new SimpleObjectProperty<>(List.of());
  private final Map<Tab, List<Crumb>> trails = new HashMap<>();

  /** The most lately seen first. */
  private final Deque<Tab> seen = new ArrayDeque<>();

  public Tabs(Tab first) {
    front = new SimpleObjectProperty<>(first);
    add(first);
    show(first);
  }

  /** Never empty. */
  public ObservableList<Tab> all() {
    return readOnly;
  }

  public ObservableValue<Tab> front() {
    return front;
  }

  /** The tab that was only looked at, which the next one to be looked at replaces. */
  public ObservableValue<Optional<Tab>> glance() {
    return glance;
  }

  /** The way to the tab in front, which is its last step; empty unless that was entered. */
  public ObservableValue<List<Crumb>> trail() {
    return trail;
  }

  public List<Tab> latestFirst() {
    return List.copyOf(seen);
  }

  public Optional<Tab> find(Path file) {
    return seen.stream().filter(tab -> tab.isTitled() && tab.file().equals(file)).findFirst();
  }

  /** Adds a tab at the end, behind the one in front. */
  public void add(Tab tab) {
    seen.addLast(tab);
    all.add(tab);
    tab.unsaved().subscribe((before, now) -> keepOpen(tab));
  }

  public void show(Tab tab) {
    seen.remove(tab);
    seen.addFirst(tab);
    front.set(tab);
    trail.set(trails.getOrDefault(tab, List.of()));
  }

  /** Marks a tab as only looked at. The one that was is then open like any other. */
  public void markGlance(Tab tab) {
    glance.set(Optional.of(tab));
  }

  public void keepOpen(Tab tab) {
    glance.set(glance.get().filter(other -> !other.equals(tab)));
  }

  /** Shows a tab as one step further in than another. */
  public void enter(Tab from, Tab tab, String label) {
    List<Crumb> way =
        new ArrayList<>(
            trails.getOrDefault(from, List.of(new Crumb(from, from.title().getValue()))));
    if (all.contains(from) && way.stream().noneMatch(crumb -> crumb.tab().equals(tab))) {
      way.add(new Crumb(tab, label));
      trails.put(tab, List.copyOf(way));
      keepOpen(from);
    }
    keepOpen(tab);
    show(tab);
  }

  /** Shows the tab so many places to the right, going round at the end. */
  public void step(int places) {
    show(all.get(Math.floorMod(all.indexOf(front.get()) + places, all.size())));
  }

  public void move(Tab tab, int index) {
    List<Tab> order = new ArrayList<>(all);
    order.remove(tab);
    order.add(index, tab);
    sort(Comparator.comparingInt(order::indexOf));
  }

  public void sort(Comparator<Tab> order) {
    all.sort(order);
  }

  /** Closes a tab, which must not be the only one. The one seen before it comes to the front. */
  public void close(Tab tab) {
    if (seen.remove(tab)) {
      keepOpen(tab);
      trails.values().removeIf(way -> way.stream().anyMatch(crumb -> crumb.tab().equals(tab)));
      show(seen.getFirst());
      all.remove(tab);
      tab.close();
    }
  }
}
