package dev.noodler.review.advice;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.render.Renderer;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * The change that follows a piece of advice. It holds for the graph that was advised on, in any
 * layout.
 */
public sealed interface Remedy {
  /** For a button, and for the undo step. */
  String label();

  /** A change of the graph alone. */
  record Edit(String label, UnaryOperator<Graph> change) implements Remedy {}

  /** An image to make first, and then the change of the graph that reads it. */
  record Bake(String label, Job job) implements Remedy {
    /** The drawing and the writing. It waits for the renderer, so keep it off a UI's thread. */
    @FunctionalInterface
    public interface Job {
      /**
       * Writes a new image beside the material, and gives the edit that uses it. No file is
       * overwritten, and a failure leaves none behind.
       *
       * @param material where the graph is saved
       */
      Result<Edit> run(Renderer renderer, Path material);
    }
  }
}
