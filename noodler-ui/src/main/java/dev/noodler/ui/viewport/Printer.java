package dev.noodler.ui.viewport;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.probe.Swatch;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws takes. It waits for the renderer, and so is for a thread other than the UI's. */
final class Printer {
  private record Kept(Shot shot, Quality quality, Picture picture) {}

  private final Renderer renderer;

  /** The saved material's last picture, which a drag does not change. */
  private volatile @Nullable Kept kept;

  Printer(Renderer renderer) {
    this.renderer = renderer;
  }

  /** Lets go of what may show a file that has changed since. */
  void forget() {
    kept = null;
  }

  Result<Print> print(Take take, Quality quality) {
    if (take.shot().staging().isPresent()) {
      return renderer.effect(take.shot(), quality).join().map(drawn -> Print.of(take, drawn));
    }
    return print(take, quality, shot -> renderer.picture(shot, quality).join());
  }

  /** A fine print, or none if it stops being wanted on the way. */
  Optional<Result<Print>> refine(Take take, BooleanSupplier wanted) {
    if (take.shot().staging().isPresent()) {
      return renderer
          .effect(take.shot(), Quality.REFINED, wanted)
          .join()
          .value()
          .flatMap(drawn -> drawn)
          .filter(any -> wanted.getAsBoolean())
          .map(drawn -> Result.of(Print.of(take, drawn)));
    }

    Result<Print> print =
        print(
            take,
            Quality.REFINED,
            shot ->
                renderer
                    .picture(shot, Quality.REFINED, wanted)
                    .join()
                    .flatMap(
                        picture ->
                            picture
                                .map(Result::of)
                                .orElseGet(
                                    () ->
                                        Result.failure(
                                            Diagnostic.error(Place.WHOLE, "it was given up.")))));
    return Optional.of(print).filter(any -> wanted.getAsBoolean());
  }

  private Result<Print> print(Take take, Quality quality, Function<Shot, Result<Picture>> draw) {
    Shot shot = take.shot();
    Result<Print> plain =
        take.pin().isPresent()
            ? renderer
                .linear(shot)
                .join()
                .map(image -> new Picture(shot.width(), shot.height(), Swatch.of(image)))
                .map(picture -> new Print(take, picture, Optional.empty(), Optional.empty()))
            : draw.apply(shot)
                .map(
                    picture ->
                        new Print(take, picture, saved(take, quality, draw), Optional.empty()));
    return plain.flatMap(
        print -> take.nonFinite().map(finder -> mark(print, finder)).orElse(Result.of(print)));
  }

  private Optional<Picture> saved(
      Take take, Quality quality, Function<Shot, Result<Picture>> draw) {
    Shot shot = take.saved().map(take.shot()::withShader).orElse(null);
    if (shot == null) {
      return Optional.empty();
    }
    Shot timeless = shot.shader().isAnimated() ? shot : shot.withTime(0);
    Kept last = kept;
    if (last != null && last.shot().equals(timeless) && last.quality().compareTo(quality) >= 0) {
      return Optional.of(last.picture());
    }
    Optional<Picture> picture = draw.apply(shot).value();
    picture.ifPresent(drawn -> kept = new Kept(timeless, quality, drawn));
    return picture;
  }

  private Result<Print> mark(Print print, Tunable finder) {
    Shot shot = print.take().shot();
    Preview.Floor floor = shot.hasFloor() ? Preview.Floor.ON : Preview.Floor.OFF;
    return renderer
        .linear(shot.withShader(finder.shader()).withPreview(shot.preview().withFloor(floor)))
        .join()
        .map(
            marks -> {
              int[] argb = print.picture().argb();
              Findings findings = Findings.paint(marks, finder.suspects(), argb);
              // A pin's picture shows its own NaNs, and must not show those of other nodes.
              return new Print(
                  print.take(),
                  print.take().pin().isPresent()
                      ? print.picture()
                      : new Picture(shot.width(), shot.height(), argb),
                  print.saved(),
                  Optional.of(findings));
            });
  }
}
