package dev.noodler.ui.viewport;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.probe.Swatch;
import dev.noodler.ui.probe.Thumbnails;
import dev.noodler.ui.thumbnail.Darkroom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * The output node's thumbnail. It is the viewport's picture made small, which costs no second
 * compile of the whole material. Only while that shows a pin is it drawn by itself.
 */
final class OutputThumbnail {
  private static final int SIDE = Thumbnails.SIDE;

  private final Darkroom darkroom;
  private final ObservableValue<LiveBuild> build;
  private final Function<Shader, Shot> dress;

  /** The viewport's last print, until a thumbnail is made of it. */
  private @Nullable Print due;

  OutputThumbnail(
      Darkroom darkroom, ObservableValue<LiveBuild> build, Function<Shader, Shot> dress) {
    this.darkroom = darkroom;
    this.build = build;
    this.dress = dress;
    darkroom.serve(Darkroom.Rank.OUTPUT, this::job);
    build.subscribe(now -> due = null);
  }

  /** Says what the viewport shows now. */
  void follow(Print print) {
    due = print;
    darkroom.wake();
  }

  private Optional<Darkroom.Job> job() {
    Print print = due;
    LiveBuild now = build.getValue();
    Thumbnails target = now.thumbnails();
    String id = now.previews().subject().getValue().flatMap(Subject::output).orElse("");
    Shader whole = now.previews().whole().getValue().map(each -> each.shader()).orElse(null);
    if (print == null || whole == null || !target.visible().getValue().contains(id)) {
      return Optional.empty();
    }
    due = null;
    Shot shot = dress.apply(whole).withSize(2 * SIDE, 2 * SIDE);
    return Optional.of(
        renderer -> {
          Optional<Image> image =
              (print.take().pin().isEmpty()
                      ? Optional.of(print.picture())
                      : renderer.picture(shot).join().value())
                  .map(OutputThumbnail::shrunk);
          return () -> image.ifPresent(small -> target.update(Map.of(id, small), List.of()));
        });
  }

  /** The middle square of a picture, with four samples to a pixel. */
  private static Image shrunk(Picture picture) {
    double step = Math.min(picture.width(), picture.height()) / (2.0 * SIDE);
    int[] argb = new int[SIDE * SIDE];
    for (int y = 0; y < 2 * SIDE; y++) {
      for (int x = 0; x < 2 * SIDE; x++) {
        int sample =
            picture.argb(
                (int) (picture.width() / 2.0 + (x + 0.5 - SIDE) * step),
                (int) (picture.height() / 2.0 + (y + 0.5 - SIDE) * step));
        int pixel = y / 2 * SIDE + x / 2;
        argb[pixel] = (argb[pixel] + ((sample >> 2) & 0x3f3f3f)) | 0xff000000;
      }
    }
    return Swatch.image(SIDE, SIDE, argb);
  }
}
