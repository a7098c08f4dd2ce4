package dev.noodler.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.effects.model.Effect;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaybackTest {
  @TempDir Path folder;

  @Test
  void theTimeGoesRoundWhileItLoopsAndOtherwiseStopsAtTheEnd() {
    AtomicLong millis = new AtomicLong();
    BooleanProperty looping = new SimpleBooleanProperty(true);
    EffectDocument document =
        new EffectDocument(
            Home.of(folder.resolve("a.effect")), Effect.EMPTY.with(Effect.DURATION, 2.0));
    Playback playback = new Playback(document, looping, () -> millis.get() * 1_000_000);

    millis.set(6500);
    assertThat(playback.tick()).isEqualTo(0.5);
    looping.set(false);
    millis.addAndGet(4000);
    assertThat(playback.tick()).isEqualTo(2);
    assertThat(playback.playing().getValue()).isFalse();

    playback.toggle();
    millis.addAndGet(250);
    assertThat(playback.tick()).isEqualTo(0.25);
    playback.scrub(-3);
    millis.addAndGet(250);
    assertThat(playback.tick()).isZero();
  }
}
