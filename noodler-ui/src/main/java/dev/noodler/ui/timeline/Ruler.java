package dev.noodler.ui.timeline;

import dev.noodler.ui.field.Numbers;
import dev.noodler.ui.viewport.Playback;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.event.EventHandler;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;

/** The seconds of the timeline. Its width is what they span, here and in every track. */
final class Ruler extends Pane {
  /** In pixels, the least room for a number. */
  private static final double ROOM = 44;

  private static final int MINOR = 5;

  private final Playback playback;
  private final javafx.scene.shape.Path ticks = new javafx.scene.shape.Path();

  Ruler(Playback playback) {
    this.playback = playback;
    getStyleClass().add("ruler");
    ticks.getStyleClass().add("ticks");
    ticks.setManaged(false);
    setMinWidth(0);
    setPrefWidth(0);
    playback.span().subscribe(span -> mark());
    layoutBoundsProperty().subscribe(bounds -> mark());
    scrubFrom(this);
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less than a number. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }

  double x(double seconds) {
    return getWidth() * seconds / playback.span().getValue();
  }

  /** Lets the pointer scrub in a part that lies under the ruler. */
  void scrubFrom(Region part) {
    EventHandler<MouseEvent> scrub =
        event -> {
          if (event.isPrimaryButtonDown()) {
            double share = sceneToLocal(event.getSceneX(), 0).getX() / getWidth();
            playback.scrub(Math.rint(100 * share * playback.span().getValue()) / 100);
          }
        };
    part.addEventHandler(MouseEvent.MOUSE_PRESSED, scrub);
    part.addEventHandler(MouseEvent.MOUSE_DRAGGED, scrub);
  }

  private void mark() {
    double span = playback.span().getValue();
    double step = roundStep(span * ROOM / Math.max(ROOM, getWidth()));
    List<PathElement> lines = new ArrayList<>();
    getChildren().setAll(ticks);
    for (int i = 0; i * step / MINOR <= span * (1 + 1e-9); i++) {
      double seconds = i * step / MINOR;
      double x = Math.floor(x(seconds)) + 0.5;
      lines.addAll(
          List.of(
              new MoveTo(x, getHeight() - 1),
              new LineTo(x, getHeight() - (i % MINOR == 0 ? 14 : 4))));
      if (i % MINOR == 0 && x + ROOM / 2 < getWidth()) {
        Label number = new Label(Numbers.format(Numbers.tidy(seconds, step)));
        number.relocate(x + 4, 4);
        getChildren().add(number);
      }
    }
    ticks.getElements().setAll(lines);
  }
}
