package dev.noodler.codegen.cost;

import dev.noodler.codegen.program.NodePath;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one stage is estimated to cost, and who is to blame. Work that several nodes share is put
 * down to the first that needs it.
 *
 * @param mesh the share of no node: the mesh's own transforms and varyings, and starting and ending
 * @param paths the cost of each node that has one, by its {@link NodePath}
 * @param loops those that the driver does not unroll
 * @param calls the calls of functions, each of which the driver writes out where it stands
 */
public record StageEstimate(
    Cost mesh, SortedMap<String, Cost> paths, List<Loop> loops, List<Call> calls) {
  /** How many times the driver's model runs an outermost loop that it does not unroll. */
  public static final int COUNTED_TURNS = 8;

  /**
   * A loop that counts a fixed number of times, however often it really runs.
   *
   * @param node a {@link NodePath}
   * @param counted {@link #COUNTED_TURNS}; inside one such loop 4, and inside more 2
   * @param bound the most turns that it can take, or 0 if that is not known
   * @param cycles its part of the stage's cycles, as counted
   */
  public record Loop(String node, String function, int counted, int bound, double cycles) {
    /** Its cycles if it takes all of its turns. */
    public double cyclesAtBound() {
      return bound == 0 ? cycles : cycles * bound / counted;
    }
  }

  /**
   * The calls of one function from one node's code, at any depth.
   *
   * @param node a {@link NodePath}
   * @param copies how many times it is written out, which each turn of an unrolled loop adds to
   * @param branches how many different sides of branches hold a copy
   * @param cycles of all copies, with what they call
   */
  public record Call(String node, String function, int copies, int branches, double cycles) {}

  public StageEstimate {
    paths = Collections.unmodifiableSortedMap(new TreeMap<>(paths));
    loops = List.copyOf(loops);
    calls = List.copyOf(calls);
  }

  /** The whole stage: the mesh's share and all nodes. */
  public Cost total() {
    return paths.values().stream().reduce(mesh, Cost::plus);
  }

  /** The material's own nodes that cost anything, each subgraph with all that is inside it. */
  public SortedMap<String, Cost> nodes() {
    SortedMap<String, Cost> nodes = new TreeMap<>();
    paths.forEach((path, cost) -> nodes.merge(NodePath.top(path), cost, Cost::plus));
    return nodes;
  }

  /** The node at a path, with all that is inside it. */
  public Cost of(String path) {
    String inside = NodePath.of(path, "");
    return paths.entrySet().stream()
        .filter(entry -> entry.getKey().equals(path) || entry.getKey().startsWith(inside))
        .map(Map.Entry::getValue)
        .reduce(Cost.NONE, Cost::plus);
  }
}
