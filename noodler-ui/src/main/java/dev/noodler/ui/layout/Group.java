package dev.noodler.ui.layout;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.FrameFace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Nodes that move as one block: those of a frame, or a loose one.
 *
 * @param places of its nodes, from the block's top left corner
 */
record Group(Sheet.Block block, Map<String, Position> places) {
  /** Frames stack two or three high, so height costs more inside one than it does outside. */
  private static final double SHARE = 0.5;

  static Group loose(String id, Face face) {
    return new Group(Sheet.Block.of(face), Map.of(id, new Position(0, 0)));
  }

  /**
   * Lays out the nodes of a frame. Wires from and to the outside end on a rail at each side, in the
   * order of their far ends, so that they need not cross once they are out.
   *
   * @param cables all that touch the nodes
   * @param outside where the other nodes are, as far as that is known
   */
  static Group framed(
      Frame frame,
      Map<String, Face> faces,
      List<Cable> cables,
      Map<String, Position> outside,
      Arranger.Effort effort) {
    List<String> ids = List.copyOf(faces.keySet());
    Map<String, Integer> numbers = new HashMap<>();
    ids.forEach(id -> numbers.put(id, numbers.size()));
    List<Sheet.Block> blocks =
        new ArrayList<>(faces.values().stream().map(Sheet.Block::of).toList());
    Map<Integer, Sheet.End> entries =
        rail(
            blocks,
            cables.stream()
                .filter(cable -> !faces.containsKey(cable.from()))
                .map(cable -> level(outside, cable.from(), cable.fromY())));
    Map<Integer, Sheet.End> exits =
        rail(
            blocks,
            cables.stream()
                .filter(cable -> !faces.containsKey(cable.to()))
                .map(cable -> level(outside, cable.to(), cable.toY())));
    List<Sheet.Edge> edges = new ArrayList<>();
    for (Cable cable : cables) {
      Integer from = numbers.get(cable.from());
      Integer to = numbers.get(cable.to());
      edges.add(
          new Sheet.Edge(
              from == null
                  ? requireNonNull(entries.get(level(outside, cable.from(), cable.fromY())))
                  : new Sheet.End(from, Face.WIDTH, cable.fromY()),
              to == null
                  ? requireNonNull(exits.get(level(outside, cable.to(), cable.toY())))
                  : new Sheet.End(to, 0, cable.toY())));
    }
    Sheet sheet = new Sheet(blocks, edges, SHARE);
    return surround(frame, ids, sheet, Arranger.arrange(sheet, effort));
  }

  private static int level(Map<String, Position> outside, String id, int pinY) {
    Position place = outside.get(id);
    return place == null ? 0 : place.y() + pinY;
  }

  /** Adds a block with no width and a pin for each level, unless there is none. */
  private static Map<Integer, Sheet.End> rail(List<Sheet.Block> blocks, Stream<Integer> levels) {
    Map<Integer, Sheet.End> ends = new HashMap<>();
    for (int level : levels.distinct().sorted().toList()) {
      ends.put(level, new Sheet.End(blocks.size(), 0, ends.size() * Face.ROW));
    }
    if (!ends.isEmpty()) {
      blocks.add(new Sheet.Block(0, ends.size() * Face.ROW, List.of()));
    }
    return ends;
  }

  private static Group surround(Frame frame, List<String> ids, Sheet sheet, List<Position> found) {
    Sheet.Area content = sheet.bounds(found);
    FrameFace face = FrameFace.around(frame, content.width(), content.height());
    Map<String, Position> places = new HashMap<>();
    List<Sheet.Area> solids =
        new ArrayList<>(List.of(new Sheet.Area(0, 0, face.width(), face.headHeight())));
    for (int i = 0; i < ids.size(); i++) {
      Position place =
          new Position(
              found.get(i).x() - content.x() + face.content().x(),
              found.get(i).y() - content.y() + face.content().y());
      places.put(ids.get(i), place);
      solids.add(sheet.blocks().get(i).at(place));
    }
    return new Group(new Sheet.Block(face.width(), face.height(), solids), places);
  }

  /** Where a pin of one of its nodes is, if the group is a sheet's block of this number. */
  Sheet.End end(int number, String id, int x, int y) {
    Position place = requireNonNull(places.get(id));
    return new Sheet.End(number, place.x() + x, place.y() + y);
  }
}
