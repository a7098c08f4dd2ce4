package dev.noodler.ui.chrome;

import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** A short message that goes by itself. */
public final class Toast extends Label {
  private static final Duration LEAST = Duration.seconds(3);
  private static final Duration PER_LETTER = Duration.millis(50);

  private final PauseTransition reading = new PauseTransition();

  public Toast() {
    getStyleClass().add("toast");
    setGraphic(new FontIcon(MaterialDesignI.INFORMATION_OUTLINE));
    setMnemonicParsing(false);
    setVisible(false);
    // It lies over the canvas, whose clicks it must not take.
    setMouseTransparent(true);
    reading.setOnFinished(event -> setVisible(false));
  }

  public void show(String message) {
    setText(message);
    setVisible(true);
    reading.stop();
    reading.setDuration(LEAST.add(PER_LETTER.multiply(message.length())));
    reading.playFromStart();
  }
}
