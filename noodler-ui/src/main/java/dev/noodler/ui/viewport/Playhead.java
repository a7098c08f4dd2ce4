package dev.noodler.ui.viewport;

import java.util.function.LongSupplier;

/** The time since the preview's own, which stands still while paused. */
final class Playhead {
  private final LongSupplier nanos;
  private long elapsed;
  private long resumedAt;
  private boolean playing = true;

  Playhead(LongSupplier nanos) {
    this.nanos = nanos;
    resumedAt = nanos.getAsLong();
  }

  boolean isPlaying() {
    return playing;
  }

  void toggle() {
    long now = nanos.getAsLong();
    elapsed += playing ? now - resumedAt : 0;
    resumedAt = now;
    playing = !playing;
  }

  void rewind() {
    seek(0);
  }

  void pauseAt(double seconds) {
    elapsed = Math.round(seconds * 1e9);
    playing = false;
  }

  /** Goes to a time, and plays on from there if it is playing. */
  void seek(double seconds) {
    elapsed = Math.round(seconds * 1e9);
    resumedAt = nanos.getAsLong();
  }

  double seconds() {
    return (elapsed + (playing ? nanos.getAsLong() - resumedAt : 0)) / 1e9;
  }
}
