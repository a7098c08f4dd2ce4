package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nudges blocks for as long as that lessens the clutter. ELK leaves lanes for wires that turn
 * corners, and cannot know that ours, which are single curves, will miss them.
 */
final class Polish {
  private static final int MOST_ROUNDS = 8;

  /** A nudge costs the square of a sheet's wires and solids, and all of them may cost this much. */
  private static final int BUDGET = 300_000;

  private static final int[] STEPS = {-150, -57, -19, -6, 6, 19, 57, 150};
  private static final int COLUMN = Face.WIDTH + Spacing.ACROSS;
  private static final int WIDENING = 24;

  private final Sheet sheet;
  private List<Position> best;
  private double least;

  private Polish(Sheet sheet, List<Position> places) {
    this.sheet = sheet;
    best = places;
    least = Clutter.of(sheet, places);
  }

  static List<Position> of(Sheet sheet, List<Position> places) {
    Polish polish = new Polish(sheet, places);
    int size =
        sheet.edges().size()
            + sheet.blocks().stream().mapToInt(block -> block.solids().size()).sum();
    int rounds = Math.min(MOST_ROUNDS, BUDGET / size / size / places.size());
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds && polish.least < before; round++) {
      before = polish.least;
      IntStream.range(0, places.size()).forEach(polish::nudge);
    }
    return polish.best;
  }

  private void nudge(int block) {
    for (int step : STEPS) {
      consider(shove(block, 0, step));
      consider(shove(block, -COLUMN, step));
      consider(shove(block, COLUMN, step));
    }
    int edge = best.get(block).x();
    consider(
        best.stream()
            .map(at -> at.x() < edge ? new Position(at.x() - WIDENING, at.y()) : at)
            .toList());
  }

  private void consider(List<Position> places) {
    if (sheet.edges().stream()
            .allMatch(edge -> run(edge, places) >= Math.min(Spacing.ACROSS, run(edge, best)))
        && areApart(places)) {
      double clutter = Clutter.of(sheet, places);
      if (clutter < least) {
        best = places;
        least = clutter;
      }
    }
  }

  /** Moves a block, which pushes on those that it runs into, up or down as it goes itself. */
  private List<Position> shove(int first, int across, int down) {
    List<Position> places = new ArrayList<>(best);
    places.set(first, new Position(best.get(first).x() + across, best.get(first).y() + down));
    Deque<Integer> moved = new ArrayDeque<>(List.of(first));
    while (!moved.isEmpty()) {
      int block = moved.removeFirst();
      Sheet.Area pusher = area(block, places);
      for (int other = 0; other < places.size(); other++) {
        Sheet.Area hit = area(other, places);
        if (other != block && other != first && Spacing.crowds(pusher, hit)) {
          int y =
              down > 0 ? pusher.bottom() + Spacing.DOWN : pusher.y() - Spacing.DOWN - hit.height();
          places.set(other, new Position(hit.x(), y));
          moved.add(other);
        }
      }
    }
    return places;
  }

  private boolean areApart(List<Position> places) {
    for (int a = 0; a < places.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (Spacing.crowds(area(a, places), area(b, places))) {
          return false;
        }
      }
    }
    return true;
  }

  private Sheet.Area area(int block, List<Position> places) {
    return sheet.blocks().get(block).at(places.get(block));
  }

  private static int run(Sheet.Edge edge, List<Position> places) {
    return edge.to().in(places).x() - edge.from().in(places).x();
  }
}
