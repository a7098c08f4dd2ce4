package dev.noodler.cli.film;

import dev.noodler.cli.progress.Progress;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.Effects;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.EffectPicture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The frames of a material or an effect, from the time of its shot on.
 *
 * @param file what the shot shows, which its problems name
 */
public record Film(Renderer renderer, Path file, Shot shot, int frames, double fps) {
  /** One frame for the screen, with what went wrong in the simulation up to then. */
  public Result<Picture> picture(int frame, Quality quality) {
    if (!Effects.isEffect(file)) {
      return renderer.picture(at(frame), quality).join().in(file);
    }
    Result<EffectPicture> drawn = renderer.effect(at(frame), quality).join();
    List<Diagnostic> problems = new ArrayList<>(drawn.diagnostics());
    drawn.value().ifPresent(found -> problems.addAll(found.report().problems()));
    return Result.unlessErrors(located(problems), () -> drawn.orElseThrow().picture());
  }

  /** One frame before tone mapping. */
  public Result<LinearImage> linear(int frame) {
    Result<LinearImage> image = renderer.linear(at(frame)).join();
    if (!Effects.isEffect(file) || !image.isOk()) {
      return Result.unlessErrors(located(image.diagnostics()), image::orElseThrow);
    }
    // Only a picture comes with the simulation's report.
    return new Film(renderer, file, at(frame).withSize(1, 1), 1, fps)
        .picture(0, Quality.QUICK)
        .flatMap(speck -> image.in(file));
  }

  /** All the frames as a GIF. */
  public Result<byte[]> gif(Progress progress) {
    return each(frame -> picture(frame, Quality.REFINED), progress).map(all -> Gif.of(all, fps));
  }

  /** Does some work for each frame in turn, and stops at the first that fails. */
  public <T> Result<List<T>> each(IntFunction<Result<T>> work, Progress progress) {
    List<T> made = new ArrayList<>();
    Set<Diagnostic> problems = new LinkedHashSet<>();
    for (int frame = 0; frame < frames && !Diagnostic.anyError(problems); frame++) {
      Result<T> result = work.apply(frame);
      problems.addAll(result.diagnostics());
      result.value().ifPresent(made::add);
      progress.step();
    }
    return Result.unlessErrors(List.copyOf(problems), () -> made);
  }

  private Shot at(int frame) {
    return shot.withTime(shot.time() + frame / fps);
  }

  private List<Diagnostic> located(List<Diagnostic> problems) {
    return Effects.isEffect(file) && !problems.isEmpty()
        ? Effects.locate(file, problems)
        : problems.stream().map(problem -> problem.in(file.toString())).toList();
  }
}
