package dev.noodler.ui.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;

/**
 * Finds the things whose bounds meet an area: a bounding volume hierarchy, split at medians. Unlike
 * a grid, it takes a wire across the whole graph as cheaply as a short one.
 */
final class AreaIndex<T> {
  private static final int LEAF = 8;

  private record Entry<T>(T thing, Rectangle2D bounds) {}

  private record Branch<T>(Rectangle2D bounds, List<Branch<T>> halves, List<Entry<T>> entries) {}

  private final Branch<T> root;

  AreaIndex(Collection<T> things, Function<T, Rectangle2D> boundsOf) {
    List<Entry<T>> entries = new ArrayList<>(things.size());
    things.forEach(thing -> entries.add(new Entry<>(thing, boundsOf.apply(thing))));
    root = branch(entries);
  }

  /** Visits, in no particular order, whatever touches the area. */
  void visit(Rectangle2D area, Consumer<T> visitor) {
    visit(root, area, visitor);
  }

  private static <T> void visit(Branch<T> branch, Rectangle2D area, Consumer<T> visitor) {
    if (Areas.meet(branch.bounds(), area)) {
      for (Branch<T> half : branch.halves()) {
        visit(half, area, visitor);
      }
      for (Entry<T> entry : branch.entries()) {
        if (Areas.meet(entry.bounds(), area)) {
          visitor.accept(entry.thing());
        }
      }
    }
  }

  private static <T> Branch<T> branch(List<Entry<T>> entries) {
    Rectangle2D bounds =
        entries.stream().map(Entry::bounds).reduce(Areas::union).orElse(Rectangle2D.EMPTY);
    if (entries.size() <= LEAF) {
      return new Branch<>(bounds, List.of(), List.copyOf(entries));
    }
    boolean wide = bounds.getWidth() > bounds.getHeight();
    entries.sort(
        Comparator.comparingDouble(
            entry ->
                wide
                    ? entry.bounds().getMinX() + entry.bounds().getMaxX()
                    : entry.bounds().getMinY() + entry.bounds().getMaxY()));
    int middle = entries.size() / 2;
    return new Branch<>(
        bounds,
        List.of(
            branch(entries.subList(0, middle)), branch(entries.subList(middle, entries.size()))),
        List.of());
  }
}
