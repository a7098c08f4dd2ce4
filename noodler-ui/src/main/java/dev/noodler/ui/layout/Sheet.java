package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.diagram.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Blocks to be placed, and the wires between them.
 *
 * @param share of a screen's height that the blocks should aim to fit in
 */
record Sheet(List<Block> blocks, List<Edge> edges, double share) {
  /** A rectangle in canvas units. */
  record Area(int x, int y, int width, int height) {
    Area from(Position origin) {
      return new Area(origin.x() + x, origin.y() + y, width, height);
    }

    int right() {
      return x + width;
    }

    int bottom() {
      return y + height;
    }

    Area union(Area other) {
      int left = Math.min(x, other.x);
      int top = Math.min(y, other.y);
      return new Area(
          left,
          top,
          Math.max(right(), other.right()) - left,
          Math.max(bottom(), other.bottom()) - top);
    }
  }

  /**
   * A node, or a frame with its nodes.
   *
   * @param solids the parts that a wire should not pass behind
   */
  record Block(int width, int height, List<Area> solids) {
    static Block of(Face face) {
      return new Block(
          Face.WIDTH, face.height(), List.of(new Area(0, 0, Face.WIDTH, face.height())));
    }

    Area at(Position place) {
      return new Area(place.x(), place.y(), width, height);
    }
  }

  /** Where a wire meets a block, from the block's top left corner. */
  record End(int block, int x, int y) {
    Position in(List<Position> places) {
      return new Position(places.get(block).x() + x, places.get(block).y() + y);
    }
  }

  /** A wire from one block to another. */
  record Edge(End from, End to) {}

  /** What the blocks cover, but for those with nothing solid in them. */
  Area bounds(List<Position> places) {
    return IntStream.range(0, blocks.size())
        .filter(i -> !blocks.get(i).solids().isEmpty())
        .mapToObj(i -> blocks.get(i).at(places.get(i)))
        .reduce(Area::union)
        .orElseThrow();
  }

  /** The edges that leave each block. */
  List<List<Edge>> leaving() {
    List<List<Edge>> leaving =
        Stream.<List<Edge>>generate(ArrayList::new).limit(blocks.size()).toList();
    edges.forEach(edge -> leaving.get(edge.from().block()).add(edge));
    return leaving;
  }
}
