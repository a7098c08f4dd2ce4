package dev.noodler.preview.render;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * What one picture of an effect held.
 *
 * @param emitters in the file's order
 * @param problems what went wrong in the simulation up to that time, without stopping it
 * @param overdraw if the staging asked for that view
 */
public record EffectReport(
    List<Count> emitters, List<Diagnostic> problems, Optional<Overdraw> overdraw) {
  /**
   * One emitter's share.
   *
   * @param drawCalls for the camera, leaving out shadows. It is 0 where there was nothing new to
   *     draw, and counts each band of a picture that can be given up
   */
  public record Count(String name, int live, int drawCalls) {}

  /** How many layers of particles a pixel has: on average over the whole picture, and at most. */
  public record Overdraw(double mean, int most) {}

  public EffectReport {
    emitters = List.copyOf(emitters);
    problems = List.copyOf(problems);
  }

  /** How many particles are alive in all. */
  public int live() {
    return emitters.stream().mapToInt(Count::live).sum();
  }
}
