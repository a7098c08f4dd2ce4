package dev.noodler.ui.viewport;

import dev.noodler.preview.scene.Preview;
import dev.noodler.ui.document.EffectDocument;
import java.util.function.LongSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** How an effect is being shown: its staging, and its time, which runs from 0 to a span. */
public final class Playback {
  final Staging staging;
  private final BooleanProperty looping;
  private final BooleanProperty playing = new SimpleBooleanProperty(true);
  private final DoubleProperty time = new SimpleDoubleProperty();
  private final IntegerProperty moves = new SimpleIntegerProperty();
  private final ObservableValue<Double> span;

  /** Unless it is {@code looping}, it stops at the end. */
  public Playback(EffectDocument document, BooleanProperty looping) {
    this(document, looping, System::nanoTime);
  }

  Playback(EffectDocument document, BooleanProperty looping, LongSupplier nanos) {
    this.looping = looping;
    staging = new Staging(document, nanos);
    span =
        staging.preview.flatMap(
            view ->
                document.revision().map(now -> Math.max(view.time(), now.effect().loopSeconds())));
    tick();
  }

  /** In seconds, as of the last frame or move. */
  public ObservableValue<Number> time() {
    return time;
  }

  /**
   * In seconds: one loop of the effect at its time scale, or its preview's time if that is later.
   */
  public ObservableValue<Double> span() {
    return span;
  }

  public ObservableValue<Boolean> playing() {
    return playing;
  }

  public BooleanProperty looping() {
    return looping;
  }

  public ObservableValue<Preview> preview() {
    return staging.preview;
  }

  /** Plays or pauses. At the end, it plays from the start. */
  public void toggle() {
    tick();
    if (!playing.get() && time.get() >= span.getValue()) {
      seek(0);
    }
    staging.playhead.toggle();
    moved();
  }

  public void rewind() {
    seek(0);
    moved();
  }

  /** Pauses at a time, or as near as the span allows. */
  public void scrub(double seconds) {
    staging.playhead.pauseAt(
        Math.max(0, Math.min(span.getValue(), seconds)) - staging.preview.get().time());
    moved();
  }

  /** Changes whenever the artist moves, starts or stops the time. */
  ObservableValue<Number> moves() {
    return moves;
  }

  /** Reads the clock, and gives the time of the next frame. */
  double tick() {
    double now = staging.time();
    double end = span.getValue();
    if (now > end && staging.playhead.isPlaying() && looping.get()) {
      now %= end;
      seek(now);
    } else if (now > end) {
      now = end;
      staging.playhead.pauseAt(end - staging.preview.get().time());
    }
    playing.set(staging.playhead.isPlaying());
    time.set(Math.max(0, now));
    return time.get();
  }

  private void seek(double seconds) {
    staging.playhead.seek(seconds - staging.preview.get().time());
  }

  private void moved() {
    tick();
    moves.set(moves.get() + 1);
  }
}
