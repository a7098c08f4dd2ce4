package dev.noodler.review.report;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.model.Graph;
import java.nio.file.Path;
import java.util.Optional;

/** The pictures of a page, which come from the editor's layout and from OpenGL. */
public interface Artwork {
  Sketch sketch(Graph graph, CheckReport report);

  /** A material's or an effect's JPEG, if one can be drawn. */
  Optional<byte[]> thumbnail(Path file);
}
