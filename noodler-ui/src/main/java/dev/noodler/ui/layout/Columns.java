package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The layout of last resort, whose time grows no faster than a sort's. Each block goes in the
 * column before the first that it feeds, as near as it can to the level of its wires.
 */
final class Columns {
  private final Sheet sheet;
  private final List<List<Sheet.Edge>> leaving;

  /** Each block's column, counted from the right. */
  private final int[] depths;

  Columns(Sheet sheet) {
    this.sheet = sheet;
    leaving = sheet.leaving();
    depths = new int[leaving.size()];
    for (int block : sinksFirst()) {
      for (Sheet.Edge edge : leaving.get(block)) {
        depths[block] = Math.max(depths[block], depths[edge.to().block()] + 1);
      }
    }
  }

  /**
   * The blocks, and a stand-in for each column that a wire crosses: what a layered layout sorts.
   */
  long layeredSize() {
    return depths.length
        + sheet.edges().stream()
            .mapToLong(
                edge -> Math.abs(depths[edge.from().block()] - depths[edge.to().block()] - 1))
            .sum();
  }

  List<Position> places() {
    Map<Integer, List<Integer>> columns = new TreeMap<>();
    for (int block = 0; block < depths.length; block++) {
      columns.computeIfAbsent(depths[block], depth -> new ArrayList<>()).add(block);
    }
    List<Position> places = new ArrayList<>(Collections.nCopies(depths.length, new Position(0, 0)));
    int right = 0;
    for (List<Integer> column : columns.values()) {
      stack(column, right, places);
      right -=
          Spacing.ACROSS
              + column.stream()
                  .mapToInt(block -> sheet.blocks().get(block).width())
                  .max()
                  .orElseThrow();
    }
    return places;
  }

  private void stack(List<Integer> column, int right, List<Position> places) {
    Map<Integer, Double> wished = new HashMap<>();
    for (int block : column) {
      wished.put(
          block,
          leaving.get(block).stream()
              .mapToInt(edge -> edge.to().in(places).y() - edge.from().y())
              .average()
              .orElse(0));
    }
    column.sort(Comparator.comparing(wished::get));
    int[] tops = new int[column.size() + 1];
    double shift = 0;
    for (int i = 0; i < column.size(); i++) {
      shift += (requireNonNull(wished.get(column.get(i))) - tops[i]) / column.size();
      tops[i + 1] = tops[i] + sheet.blocks().get(column.get(i)).height() + Spacing.DOWN;
    }
    for (int i = 0; i < column.size(); i++) {
      int block = column.get(i);
      places.set(
          block, new Position(right - sheet.blocks().get(block).width(), tops[i] + (int) shift));
    }
  }

  /** Each block after those that it feeds, unless they are in a cycle with it. */
  private List<Integer> sinksFirst() {
    List<Integer> order = new ArrayList<>();
    int[] followed = new int[depths.length];
    boolean[] seen = new boolean[depths.length];
    Deque<Integer> path = new ArrayDeque<>();
    for (int start = 0; start < depths.length; start++) {
      if (!seen[start]) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        int block = path.getFirst();
        seen[block] = true;
        if (followed[block] == leaving.get(block).size()) {
          order.add(path.pop());
        } else {
          int next = leaving.get(block).get(followed[block]++).to().block();
          if (!seen[next]) {
            path.push(next);
          }
        }
      }
    }
    return order;
  }
}
