package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;

/** Places a sheet's blocks, trying as many ways as its size allows and keeping the most legible. */
final class Arranger {
  /** How hard to try. */
  enum Effort {
    COLUMNS,
    ONCE,
    BEST
  }

  /** ELK's time and stack grow steeply with a sheet's layered size, which these bound. */
  private static final int MOST_FOR_BEST = 160;

  private static final int MOST_FOR_ELK = 1500;
  private static final int SEEDS = 2;
  private static final int FINALISTS = 3;
  private static final List<NodePlacementStrategy> PLACEMENTS =
      List.of(
          NodePlacementStrategy.NETWORK_SIMPLEX,
          NodePlacementStrategy.LINEAR_SEGMENTS,
          NodePlacementStrategy.SIMPLE);

  private Arranger() {}

  static List<Position> arrange(Sheet sheet, Effort effort) {
    Columns columns = new Columns(sheet);
    long size = columns.layeredSize();
    if (effort == Effort.COLUMNS || size == 1 || size > MOST_FOR_ELK) {
      return columns.places();
    }
    if (effort == Effort.ONCE || size > MOST_FOR_BEST) {
      return closeUp(
          sheet, ElkLayers.places(sheet, NodePlacementStrategy.LINEAR_SEGMENTS, 1), false);
    }
    NavigableMap<Double, List<Position>> byCost = new TreeMap<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      for (NodePlacementStrategy placement : PLACEMENTS) {
        List<Position> layered = ElkLayers.places(sheet, placement, seed);
        Stream.of(closeUp(sheet, layered, false), closeUp(sheet, layered, true))
            .forEach(places -> byCost.putIfAbsent(Clutter.of(sheet, places), places));
      }
    }
    return byCost.values().stream()
        .limit(FINALISTS)
        .map(places -> Polish.of(sheet, places))
        .min(Comparator.comparingDouble(places -> Clutter.of(sheet, places)))
        .orElseThrow();
  }

  /**
   * Slides each block to the right, as far as its wires and its neighbours allow. ELK makes a layer
   * as wide as its widest frame, and leaves room for corners that our wires do not have.
   *
   * @param tuck whether a block may slide over or under a frame that it feeds
   */
  private static List<Position> closeUp(Sheet sheet, List<Position> layered, boolean tuck) {
    List<List<Sheet.Edge>> leaving = sheet.leaving();
    List<Position> places = new ArrayList<>(layered);
    Set<Integer> done = new HashSet<>();
    List<Integer> rightToLeft =
        IntStream.range(0, layered.size())
            .boxed()
            .sorted(Comparator.comparingInt(block -> -layered.get(block).x()))
            .toList();
    for (int block : rightToLeft) {
      Sheet.Area area = sheet.blocks().get(block).at(layered.get(block));
      int x = -area.width();
      for (Sheet.Edge edge : leaving.get(block)) {
        if (done.contains(edge.to().block())) {
          int pin = edge.to().in(places).x();
          x = Math.min(x, pin - Spacing.ACROSS - edge.from().x());
          x = tuck ? x : Math.min(x, pin - edge.to().x() - Spacing.BESIDE - area.width());
        }
      }
      for (int other : done) {
        Sheet.Area taken = sheet.blocks().get(other).at(places.get(other));
        if (taken.width() > 0 && Spacing.areLevel(area, taken)) {
          int gap =
              area.width() == Face.WIDTH && taken.width() == Face.WIDTH
                  ? Spacing.ACROSS
                  : Spacing.BESIDE;
          x = Math.min(x, taken.x() - gap - area.width());
        }
      }
      places.set(block, new Position(x, area.y()));
      done.add(block);
    }
    return places;
  }
}
