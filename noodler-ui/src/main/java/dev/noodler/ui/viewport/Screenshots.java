package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.probe.Swatch;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;

/** Draws what the viewport shows again, larger and finer, for a file or the clipboard. */
record Screenshots(
    FramePump pump, Supplier<Optional<Take>> take, Screen screen, Consumer<String> notice) {
  /** In pixels. A picture is twice the viewport's size, but no more than this along a side. */
  private static final int LONGEST = 2048;

  void copy() {
    draw(
        picture -> {
          ClipboardContent content = new ClipboardContent();
          content.putImage(Swatch.image(picture.width(), picture.height(), picture.argb()));
          Clipboard.getSystemClipboard().setContent(content);
          notice.accept("Copied the picture.");
        });
  }

  void save(Path chosen) {
    Path file =
        Folders.hasExtension(chosen, ".png")
            ? chosen
            : chosen.resolveSibling(chosen.getFileName() + ".png");
    if (Home.isPreset(file)) {
      report(Result.failure(Home.amongPresets(file)), "");
      return;
    }
    draw(
        picture ->
            ForkJoinPool.commonPool()
                .execute(
                    () -> {
                      // The dialog has asked only about the name that was typed.
                      Result<Path> written =
                          file.equals(chosen)
                              ? AtomicFiles.write(file, picture.png())
                              : AtomicFiles.create(file, picture.png());
                      Platform.runLater(() -> report(written, "Saved " + file.getFileName() + "."));
                    }));
  }

  private void draw(Consumer<Picture> next) {
    Take now = take.get().filter(any -> screen.hasPicture()).orElse(null);
    if (now == null) {
      notice.accept("There is no picture to take.");
      return;
    }
    Shot shot = now.shot();
    int scale = 2 * Math.max(shot.width(), shot.height()) <= LONGEST ? 2 : 1;
    double share = screen.share();
    pump.still(
        new Take(
            shot.withSize(scale * shot.width(), scale * shot.height()),
            now.pin(),
            now.saved(),
            now.nonFinite()),
        print ->
            print
                .value()
                .ifPresentOrElse(
                    each -> next.accept(each.dividedAt(share)), () -> report(print, "")));
  }

  private void report(Result<?> result, String success) {
    notice.accept(result.isOk() ? success : Status.reasons(result));
  }
}
