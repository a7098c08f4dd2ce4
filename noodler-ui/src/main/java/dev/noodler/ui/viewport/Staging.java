package dev.noodler.ui.viewport;

import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.probe.Probe;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * How a document is being shown. It starts as the material's own preview says, and follows that
 * through undo and redo. Looking about is no edit: the material changes only on {@link #store}.
 */
public final class Staging {
  final ObjectProperty<Preview> preview = new SimpleObjectProperty<>(Preview.DEFAULT);
  final ObjectProperty<OrbitCamera> orbit = new SimpleObjectProperty<>(OrbitCamera.DEFAULT);
  final Playhead playhead;

  private final Document document;
  private Preview own = Preview.DEFAULT;

  public Staging(Document document) {
    this(document, System::nanoTime);
  }

  Staging(Document document, LongSupplier nanos) {
    this.document = document;
    playhead = new Playhead(nanos);
    follow();
    document
        .revision()
        .subscribe(
            (before, now) -> {
              if (!now.graph().other().equals(before.graph().other())
                  || !now.home().equals(before.home())) {
                follow();
              }
            });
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

  void select(String node) {
    document.select(List.of(node));
  }

  /** Shows the first output of the one selected node, or else goes back to the material. */
  void probeSelection(Probe probe) {
    Set<String> selected = document.selection().getValue();
    String id = selected.size() == 1 ? selected.iterator().next() : "";
    document
        .report()
        .signature(id)
        .filter(signature -> !signature.isMaterialOutput())
        .flatMap(signature -> signature.outputs().stream().findFirst())
        .ifPresentOrElse(output -> probe.toggle(id, output.name()), probe::clear);
  }

  /**
   * Makes what a shot shows the material's preview, as one undo step. Its time counts if paused.
   */
  void store(Shot shot) {
    Preview seen =
        playhead.isPlaying() ? shot.asSeen().withTime(preview.get().time()) : shot.asSeen();
    document.edit(
        "Store View", PreviewFormat.write(document.home().file(), document.graph(), seen));
  }

  /** Goes back to the material's own preview. */
  void revert() {
    playhead.rewind();
    preview.set(own);
    orbit.set(OrbitCamera.DEFAULT);
  }

  /** A preview with errors gives way to the usual one; the problem list says why. */
  private void follow() {
    Preview read =
        PreviewFormat.read(document.home().file(), document.graph())
            .value()
            .orElse(Preview.DEFAULT);
    if (!read.equals(own)) {
      own = read;
      revert();
    }
  }
}
