package dev.noodler.ui.viewport;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Plays, pauses and scrubs the time. */
final class Transport extends HBox {
  /** How many seconds the slider spans. Playing past its end moves it on by as many. */
  private static final double SPAN = 10;

  private final Supplier<Playhead> playhead;
  private final Runnable onChange;
  private final FontIcon face = new FontIcon(MaterialDesignP.PAUSE);
  private final Slider slider = new Slider(0, SPAN, 0);
  private final Label clock = new Label();
  private double start;
  private boolean updating;

  Transport(Supplier<Playhead> playhead, Runnable onChange) {
    this.playhead = playhead;
    this.onChange = onChange;
    getStyleClass().add("transport");
    slider.setId("scrub");
    slider.setAccessibleText("Time");
    slider.setFocusTraversable(false);
    slider.getStyleClass().add(Styles.SMALL);
    slider.valueProperty().subscribe((before, now) -> scrub(now.doubleValue()));
    HBox.setHgrow(slider, Priority.ALWAYS);
    clock.getStyleClass().add("clock");
    getChildren()
        .addAll(
            Buttons.button("play", face, "Pause or play", this::toggle),
            Buttons.button(
                "rewind",
                new FontIcon(MaterialDesignS.SKIP_PREVIOUS),
                "Back to the start",
                this::rewind),
            slider,
            clock);
  }

  void toggle() {
    playhead.get().toggle();
    onChange.run();
  }

  /** Shows the playhead, which counts from the preview's own time. */
  void update(double ownTime) {
    double seconds = playhead.get().seconds();
    if (seconds < start || seconds > start + SPAN) {
      start = SPAN * Math.floor(seconds / SPAN);
    }
    updating = true;
    slider.setValue(seconds - start);
    updating = false;
    clock.setText(String.format(Locale.ROOT, "%.2f s", ownTime + seconds));
    face.setIconCode(playhead.get().isPlaying() ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY);
  }

  private void rewind() {
    playhead.get().rewind();
    onChange.run();
  }

  private void scrub(double seconds) {
    if (!updating) {
      playhead.get().pauseAt(start + seconds);
      onChange.run();
    }
  }
}
