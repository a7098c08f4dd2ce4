package dev.noodler.cli.review;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.render.Renderer;
import dev.noodler.review.report.Artwork;
import dev.noodler.review.report.Sketch;
import dev.noodler.ui.sketch.Sketches;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a review's pictures. One that cannot be drawn is a warning, and never fails the review. */
public final class Studio implements Artwork, AutoCloseable {
  private final Optional<Renderer> renderer;
  private final Optional<Thumbnails> thumbnails;
  private final List<Diagnostic> problems = new ArrayList<>();

  private Studio(Optional<Renderer> renderer) {
    this.renderer = renderer;
    this.thumbnails = renderer.map(Thumbnails::new);
  }

  /** With thumbnails, if there is OpenGL. */
  public static Studio open() {
    Result<Renderer> opened = Renderer.open();
    Studio studio = new Studio(opened.value());
    studio.warn(opened, Place.WHOLE, "the report has no thumbnails: ");
    return studio;
  }

  public static Studio withoutThumbnails() {
    return new Studio(Optional.empty());
  }

  /** Why pictures are missing, so far. */
  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  @Override
  public Sketch sketch(Graph graph, CheckReport report) {
    return Sketches.of(graph, report);
  }

  @Override
  public Optional<byte[]> thumbnail(Path file) {
    Optional<Result<byte[]>> drawn = thumbnails.map(it -> it.of(file));
    drawn.ifPresent(it -> warn(it, new Place.InFile(file.toString()), "has no thumbnail: "));
    return drawn.flatMap(Result::value);
  }

  @Override
  public void close() {
    renderer.ifPresent(Renderer::close);
  }

  private void warn(Result<?> result, Place place, String lead) {
    result.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> problems.add(Diagnostic.warning(place, lead + error.message())));
  }
}
