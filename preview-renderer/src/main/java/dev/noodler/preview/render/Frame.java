package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.util.List;
import java.util.Optional;

/**
 * A shot with all that it needs on the GPU.
 *
 * @param shot at the size of the target
 * @param batches the mesh, or the emitters that have something to draw, in the file's order
 * @param figure the parts of the walker, or of the pawn where there is no courtyard to hold it
 * @param simulation of the effect, at the shot's time
 * @param target takes the scene's linear colour and its depth
 * @param density how many of the target's pixels lie along the side of one of the picture's
 */
record Frame(
    Shot shot,
    List<Batch> batches,
    List<Solid> figure,
    Optional<Simulation> simulation,
    Sky sky,
    Optional<Grade> grade,
    Courtyard courtyard,
    Optional<Land> land,
    Engine engine,
    Tally tally,
    Framebuffer target,
    int density) {
  /** Whether it will be tone-mapped to eight bits. */
  boolean forDisplay() {
    return target.layout().kind() != Framebuffer.Kind.EXACT;
  }

  /** Whether any material reads a uniform. */
  boolean reads(EngineUniform uniform) {
    return batches.stream().anyMatch(batch -> batch.shader().reads(uniform));
  }

  List<Batch> projecting(Projection into) {
    return batches.stream().filter(batch -> batch.projects(into)).toList();
  }

  boolean showsOverdraw() {
    return shot.staging().filter(Staging::overdraw).isPresent();
  }

  /** The factor that the tone mapper applies. */
  double exposure() {
    return Math.pow(2, shot.preview().exposure());
  }
}
