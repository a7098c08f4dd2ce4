package dev.noodler.effects.script;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs a script over particles, on one thread. */
public final class ScriptRunner {
  private final Source source;
  private final Kernel kernel;
  private final UnaryOperator<Place> locate;
  private @Nullable Diagnostic fault;

  ScriptRunner(Source source, Kernel kernel, UnaryOperator<Place> locate) {
    this.source = source;
    this.kernel = kernel;
    this.locate = locate;
  }

  /**
   * Runs the script for each particle from {@code from} up to {@code to}.
   *
   * @param columns each component of each variable, by particle
   * @param ids with {@code salt}, all that a particle's random numbers depend on
   * @param kill told of each particle that discards, or would store a NaN or an infinity; that
   *     particle's columns stay as they were
   */
  public void run(
      float[][] columns,
      float[] uniforms,
      int[] ids,
      int salt,
      int from,
      int to,
      IntConsumer kill) {
    int next = from;
    while (next < to) {
      int stopped = kernel.run(columns, uniforms, ids, salt, next, to);
      if (stopped == to) {
        return;
      }
      if (!kernel.discarded && fault == null) {
        int random = Kernel.randomState(ids[stopped], salt);
        fault =
            Script.located(new Inquest(source, uniforms).explain(columns, stopped, random), locate);
      }
      kernel.discarded = false;
      kill.accept(stopped);
      next = stopped + 1;
    }
  }

  /** The first NaN or infinity that killed a particle, at the statement that made it. */
  public Optional<Diagnostic> fault() {
    return Optional.ofNullable(fault);
  }
}
