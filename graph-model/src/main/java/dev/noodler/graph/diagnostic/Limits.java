package dev.noodler.graph.diagnostic;

import java.util.Locale;

/** The sizes past which input is refused, so that no file can take unbounded time or memory. */
public final class Limits {
  public static final int TEXT_FILE_BYTES = 64 << 20;
  public static final int GRAPH_NODES = 50_000;
  public static final int EXPANDED_NODES = 200_000;

  /** Of subgraphs, instances and includes. */
  public static final int FILE_NESTING = 64;

  /** Of brackets and blocks in Cg and JSON. */
  public static final int TEXT_NESTING = 200;

  /** Multiplied through nested loops and calls. */
  public static final int LOOP_ITERATIONS = 65_536;

  public static final int TEXTURE_SIDE = 16_384;
  public static final int MESH_TRIANGLES = 10_000_000;
  public static final int LIVE_PARTICLES = 1_000_000;

  private Limits() {}

  /** A count as messages show it, the same in every locale. */
  public static String show(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
