package dev.noodler.ui.canvas;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.diagram.View;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Decides what each press, turn of the wheel and rest of the pointer means. */
final class Gestures {
  /** A press that strays fewer pixels than this is a click. */
  private static final double CLICK_SLOP = 4;

  /** A notch of the wheel is 40 of its units, and zooms by about a seventh. */
  private static final double ZOOM_PER_WHEEL_UNIT = 1.0035;

  private final Canvas canvas;
  private final CanvasState state;
  private final BiConsumer<Point2D, Optional<PinId>> search;
  private @Nullable Gesture gesture;
  private MouseButton button = MouseButton.NONE;
  private Point2D pressed = Point2D.ZERO;
  private boolean dragging;

  /**
   * Listens to a canvas.
   *
   * @param search opens the search at a pixel, perhaps for a node to wire to a pin
   */
  Gestures(Canvas canvas, CanvasState state, BiConsumer<Point2D, Optional<PinId>> search) {
    this.canvas = canvas;
    this.state = state;
    this.search = search;
    canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
    canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> drag(pixel(event)));
    canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    canvas.addEventHandler(MouseEvent.MOUSE_MOVED, event -> hover(pixel(event)));
    canvas.addEventHandler(MouseEvent.MOUSE_EXITED, event -> leave());
    canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    canvas.setOnScroll(event -> zoom(Math.pow(ZOOM_PER_WHEEL_UNIT, event.getDeltaY()), event));
    canvas.setOnZoom(event -> zoom(event.getZoomFactor(), event));
  }

  private void press(MouseEvent event) {
    if (gesture == null || event.getButton() == button) {
      cancel();
      state.notice.set(Optional.empty());
      pressed = pixel(event);
      button = event.getButton();
      dragging = false;
      gesture = begin(event);
    }
  }

  private Gesture begin(MouseEvent event) {
    if (button == MouseButton.SECONDARY) {
      return new PanGesture(state, pressed, pixel -> search.accept(pixel, Optional.empty()));
    }
    if (button != MouseButton.PRIMARY || event.isAltDown()) {
      return new PanGesture(state, pressed, pixel -> {});
    }
    Optional<Pin> pin = state.pinAt(pressed, any -> true);
    if (pin.isPresent()) {
      return new WireGesture(
          state, pin.get().id(), (pixel, from) -> search.accept(pixel, Optional.of(from)));
    }
    boolean adding = event.isShiftDown() || event.isShortcutDown();
    return state
        .boxAt(pressed)
        .<Gesture>map(box -> new MoveGesture(state, pressed, box, adding))
        .or(
            () ->
                state
                    .frameHeadAt(pressed)
                    .map(
                        frame ->
                            new FrameGesture(
                                state,
                                pressed,
                                frame,
                                event.getClickCount() == 2 ? () -> show(frame) : () -> {})))
        .orElseGet(() -> new MarqueeGesture(state, pressed, adding));
  }

  private void show(FrameBox frame) {
    state.view.set(View.framing(frame.bounds(), canvas.getWidth(), canvas.getHeight()));
  }

  private void drag(Point2D pixel) {
    dragging |= pixel.distance(pressed) >= CLICK_SLOP;
    if (gesture != null && dragging) {
      gesture.drag(pixel);
    }
  }

  private void release(MouseEvent event) {
    Gesture ending = gesture;
    if (ending != null && event.getButton() == button) {
      drag(pixel(event));
      gesture = null;
      if (dragging) {
        ending.drop(pixel(event));
      } else {
        ending.click(pixel(event));
      }
    }
  }

  /** During a gesture no shortcut may change the graph under it; Escape calls it off. */
  private void key(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      cancel();
      state.notice.set(Optional.empty());
    }
    if (gesture != null) {
      event.consume();
    }
  }

  private void cancel() {
    if (gesture != null) {
      gesture.cancel();
      gesture = null;
    }
  }

  private void zoom(double factor, GestureEvent event) {
    state.notice.set(Optional.empty());
    state.view.set(state.view.get().zoomed(factor, new Point2D(event.getX(), event.getY())));
  }

  private void hover(Point2D pixel) {
    Optional<Pin> pin = state.pinAt(pixel, any -> true);
    state.hotPin.set(pin.map(Pin::id));
    if (!showsRefusal()) {
      state.notice.set(
          pin.map(found -> new CanvasState.Notice(pixel, describe(found), false, null)));
    }
  }

  private void leave() {
    state.hotPin.set(Optional.empty());
    if (!showsRefusal()) {
      state.notice.set(Optional.empty());
    }
  }

  /** A refusal stays until the next click, so that it can be read and its button reached. */
  private boolean showsRefusal() {
    return state.notice.get().filter(CanvasState.Notice::alarming).isPresent();
  }

  private String describe(Pin pin) {
    return Stream.concat(
            Stream.of(pin.description()),
            state.problemsOf(pin.id()).stream().map(Diagnostic::message))
        .collect(joining("\n"));
  }

  private static Point2D pixel(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }
}
