package dev.noodler.ui.viewport;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.OpenFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * How a document is being shown. It starts as the file's own preview says, and follows that through
 * undo and redo. Looking about is no edit: the file changes only on {@link #store}.
 */
public final class Staging {
  private static final String STORE = "Store View";

  final ObjectProperty<Preview> preview = new SimpleObjectProperty<>(Preview.DEFAULT);
  final ObjectProperty<OrbitCamera> orbit = new SimpleObjectProperty<>(OrbitCamera.DEFAULT);
  final Playhead playhead;

  private final OpenFile<?> document;
  private final Supplier<Result<Preview>> stored;
  private final Consumer<Preview> store;
  private final Preview usual;
  private Preview own;

  public Staging(Document document) {
    this(document, System::nanoTime);
  }

  Staging(Document document, LongSupplier nanos) {
    this(
        document,
        nanos,
        Preview.DEFAULT,
        () -> PreviewFormat.read(document.home().file(), document.graph()),
        seen ->
            document.edit(
                STORE, PreviewFormat.write(document.home().file(), document.graph(), seen)));
    document
        .revision()
        .map(now -> List.of(now.graph().other(), now.home()))
        .subscribe((before, now) -> follow());
  }

  Staging(EffectDocument document, LongSupplier nanos) {
    this(
        document,
        nanos,
        Preview.EFFECT,
        () -> PreviewFormat.read(document.home().file(), document.value()),
        seen ->
            document.edit(
                STORE, PreviewFormat.write(document.home().file(), document.value(), seen)));
    document
        .revision()
        .map(now -> List.of(now.effect().settings().other(), now.home()))
        .subscribe((before, now) -> follow());
  }

  private Staging(
      OpenFile<?> document,
      LongSupplier nanos,
      Preview usual,
      Supplier<Result<Preview>> stored,
      Consumer<Preview> store) {
    this.document = document;
    this.usual = usual;
    this.stored = stored;
    this.store = store;
    own = usual;
    preview.set(usual);
    playhead = new Playhead(nanos);
    follow();
  }

  /** The folder in which to look for files. */
  Path folder() {
    return document.home().folder();
  }

  void change(UnaryOperator<Preview> change) {
    preview.set(change.apply(preview.get()));
  }

  /** Dresses a shot as things stand now. */
  Shot dress(Shot shot) {
    return shot.withPreview(preview.get()).withCamera(orbit.get()).withTime(time());
  }

  /** Stops the time at the preview's own. */
  public void pause() {
    playhead.pauseAt(0);
  }

  /** In seconds. */
  double time() {
    return preview.get().time() + playhead.seconds();
  }

  /** Makes what a shot shows the file's preview, as one undo step. Its time counts if paused. */
  void store(Shot shot) {
    Preview seen =
        playhead.isPlaying() ? shot.asSeen().withTime(preview.get().time()) : shot.asSeen();
    store.accept(seen);
  }

  /** Goes back to the file's own preview. */
  void revert() {
    playhead.rewind();
    preview.set(own);
    orbit.set(OrbitCamera.DEFAULT);
  }

  /** A preview with errors gives way to the usual one; the problem list says why. */
  private void follow() {
    Preview read = stored.get().value().orElse(usual);
    if (!read.equals(own)) {
      own = read;
      revert();
    }
  }
}
