package dev.noodler.ui.thumbnail;

import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.probe.Swatch;
import dev.noodler.ui.probe.Thumbnails;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.util.Duration;

/** Has the darkroom fill in the thumbnails of whichever document is in front. */
public final class NodeThumbnails {
  /** Between rounds of animation. Thumbnails need not be as smooth as the viewport. */
  private static final Duration BEAT = Duration.millis(70);

  private final Darkroom darkroom;
  private final ObservableValue<LiveBuild> build;
  private final DoubleSupplier time;
  private final BooleanProperty animated = new SimpleBooleanProperty();
  private final PauseTransition beat = new PauseTransition(BEAT);

  /** A tab that comes back to the front keeps its sheets, and one that closes takes them along. */
  private final Map<Thumbnails, NodePictures> pictures = new WeakHashMap<>();

  private boolean changed;
  private boolean beaten;
  private double drawnTime;
  private int epoch;

  /** The {@code time} is in seconds. */
  public NodeThumbnails(Darkroom darkroom, ObservableValue<LiveBuild> build, DoubleSupplier time) {
    this.darkroom = darkroom;
    this.build = build;
    this.time = time;
    darkroom.serve(Darkroom.Rank.NODES, () -> changed ? job() : Optional.empty());
    darkroom.serve(Darkroom.Rank.ANIMATION, () -> beaten ? job() : Optional.empty());
    beat.setOnFinished(
        event -> {
          beaten = true;
          darkroom.wake();
        });
    build.flatMap(each -> each.previews().subject()).subscribe((before, now) -> invalidate());
    build.flatMap(each -> each.thumbnails().visible()).subscribe(now -> invalidate());
  }

  /** Whether a thumbnail in sight changes with time. */
  public ObservableValue<Boolean> animated() {
    return animated;
  }

  /** Says that the time has been set, or has begun to pass. */
  public void timeChanged() {
    if (animated.get() && time.getAsDouble() != drawnTime) {
      beat.play();
    }
  }

  /** Draws all again, as is needed when an image may have changed on disk. */
  public void refresh() {
    epoch++;
    invalidate();
  }

  private void invalidate() {
    changed = true;
    // After whatever else the same edit sets off, so that the viewport has asked first.
    Platform.runLater(darkroom::wake);
  }

  private Optional<Darkroom.Job> job() {
    changed = false;
    beaten = false;
    Thumbnails target = build.getValue().thumbnails();
    Subject subject = build.getValue().previews().subject().getValue().orElse(null);
    Set<String> visible = target.visible().getValue();
    if (subject == null || visible.isEmpty()) {
      animated.set(false);
      return Optional.empty();
    }
    drawnTime = time.getAsDouble();
    NodePictures.Order order = new NodePictures.Order(subject, visible, drawnTime, epoch);
    NodePictures own = pictures.computeIfAbsent(target, any -> new NodePictures());
    return Optional.of(
        renderer -> {
          NodePictures.Progress progress = own.step(renderer, order);
          return () -> publish(target, progress);
        });
  }

  private void publish(Thumbnails target, NodePictures.Progress progress) {
    Map<String, Image> images = new HashMap<>();
    progress
        .drawn()
        .forEach(
            (id, argb) -> images.put(id, Swatch.image(Thumbnails.SIDE, Thumbnails.SIDE, argb)));
    target.update(images, progress.dropped());
    changed |= !progress.done();
    animated.set(progress.animated());
    if (progress.done() && progress.behind()) {
      beat.play();
    }
    timeChanged();
  }
}
