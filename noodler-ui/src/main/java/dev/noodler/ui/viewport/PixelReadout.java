package dev.noodler.ui.viewport;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.lower.Showing;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.thumbnail.Darkroom;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The linear numbers under the pointer. They take a picture in full floats, for which a driver may
 * compile again, so the darkroom draws it.
 */
final class PixelReadout extends Label {
  /** A pointer that only crosses the viewport sets nothing off. */
  private static final Duration DWELL = Duration.millis(180);

  private static final MathContext DIGITS = new MathContext(4);

  /** The numbers of a take; a pin's fourth component is an image of its own. */
  private record Numbers(Take take, List<LinearImage> images) {}

  private final IntSupplier components;
  private final PauseTransition dwell = new PauseTransition(DWELL);
  private @Nullable Take shown;
  private @Nullable Numbers numbers;

  /** From (0, 0) at the top left to (1, 1); null while the pointer is away or dragging. */
  private @Nullable Point2D spot;

  private boolean due;

  /** It shows as many {@code components} as the pin in the viewport has. */
  PixelReadout(Region area, Darkroom darkroom, IntSupplier components) {
    this.components = components;
    getStyleClass().addAll("chip", "readout");
    setMouseTransparent(true);
    managedProperty().bind(visibleProperty());
    setVisible(false);
    darkroom.serve(Darkroom.Rank.READOUT, this::job);
    dwell.setOnFinished(
        event -> {
          due = true;
          darkroom.wake();
        });
    area.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        event ->
            point(new Point2D(event.getX() / area.getWidth(), event.getY() / area.getHeight())));
    area.addEventHandler(MouseEvent.MOUSE_EXITED, event -> point(null));
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> point(null));
  }

  /** Says what the viewport shows now. */
  void follow(Take take) {
    if (shown == null || !take.hasCodeOf(shown)) {
      numbers = null;
    }
    shown = take;
    update();
  }

  /** A number with no more digits than can be read at a glance. */
  static String format(float number) {
    if (!Float.isFinite(number)) {
      return Float.isNaN(number) ? "NaN" : number > 0 ? "+∞" : "-∞";
    }
    BigDecimal rounded = new BigDecimal(number).round(DIGITS).stripTrailingZeros();
    float size = Math.abs(number);
    return size == 0 || (size >= 1e-3 && size < 1e6)
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.2e", number);
  }

  private void point(@Nullable Point2D at) {
    spot = at;
    if (at == null) {
      dwell.stop();
      due = false;
      numbers = null;
    }
    update();
  }

  private void update() {
    Point2D at = spot;
    Numbers known = numbers;
    if (at != null && shown != null && (known == null || !known.take().equals(shown))) {
      dwell.play();
    }
    setText(at == null || known == null ? "" : describe(known, at));
    setVisible(!getText().isEmpty());
  }

  private String describe(Numbers known, Point2D at) {
    if (known.images().isEmpty()) {
      return "";
    }
    LinearImage image = known.images().get(0);
    int x = Math.max(0, Math.min(image.width() - 1, (int) (at.getX() * image.width())));
    int y = Math.max(0, Math.min(image.height() - 1, (int) ((1 - at.getY()) * image.height())));
    boolean isPin = known.take().pin().isPresent();
    if (isPin && image.get(x, y, 3) == 0) {
      return "";
    }
    int count = isPin ? Math.min(components.getAsInt(), 2 + known.images().size()) : 4;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                (count == 1 ? "" : (isPin ? "xyzw" : "RGBA").charAt(i) + " ")
                    + format(
                        isPin && i == 3 ? known.images().get(1).get(x, y, 0) : image.get(x, y, i)))
        .collect(joining("  "));
  }

  private Optional<Darkroom.Job> job() {
    Take take = shown;
    if (!due || take == null || (numbers != null && numbers.take().equals(take))) {
      return Optional.empty();
    }
    due = false;
    List<Shot> shots = new ArrayList<>(List.of(take.shot()));
    take.pin()
        .filter(pin -> ((Showing.Pins) pin.showing()).pins().size() > 1)
        .ifPresent(pin -> shots.add(take.shot().withShader(pin.shader(1))));
    return Optional.of(
        renderer -> {
          List<LinearImage> images =
              shots.stream()
                  .flatMap(shot -> renderer.linear(shot).join().value().stream())
                  .toList();
          return () -> {
            numbers = new Numbers(take, images);
            update();
          };
        });
  }
}
