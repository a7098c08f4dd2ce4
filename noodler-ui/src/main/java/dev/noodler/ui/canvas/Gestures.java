package dev.noodler.ui.canvas;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.diagram.FrameBox;
import dev.noodler.ui.diagram.NodeBox;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
  private final Adder adder;
  private final EdgePan edge;
  private final ContextMenus menus;
  private final NodeControls controls;
  private final Consumer<String> enter;
  private @Nullable Gesture gesture;
  private MouseButton button = MouseButton.NONE;
  private Point2D pressed = Point2D.ZERO;
  private boolean dragging;

  /**
   * Listens to a canvas.
   *
   * @param enter is given a node that is double-clicked
   */
  Gestures(
      Canvas canvas,
      CanvasState state,
      Adder adder,
      ContextMenus menus,
      NodeControls controls,
      Consumer<String> enter) {
    this.canvas = canvas;
    this.state = state;
    this.adder = adder;
    edge = new EdgePan(canvas, state);
    this.menus = menus;
    this.controls = controls;
    this.enter = enter;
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
      return event.isShortcutDown()
          ? new KnifeGesture(state, pressed)
          : new PanGesture(state, pressed, menus::open);
    }
    if (button != MouseButton.PRIMARY) {
      return new PanGesture(state, pressed, pixel -> {});
    }
    if (event.isAltDown()) {
      return new PanGesture(state, pressed, pixel -> state.spotAt(pixel).ifPresent(this::unplug));
    }
    Spot spot = state.spotAt(pressed).orElse(null);
    boolean adding = event.isShiftDown() || event.isShortcutDown();
    boolean twice = event.getClickCount() == 2 && !adding;
    if (spot instanceof Spot.OnPin on) {
      return new WireGesture(state, on.pin(), adder::searchFrom);
    }
    Optional<Gesture> control = controls.press(pressed);
    if (control.isPresent()) {
      return control.get();
    }
    if (spot instanceof Spot.OnNode on) {
      NodeBox box = state.diagram.get().box(on.id()).orElseThrow();
      return new MoveGesture(
          state, pressed, box, adding, twice ? () -> enter.accept(on.id()) : () -> {});
    }
    Optional<FrameBox> frame = state.frameHeadAt(pressed);
    if (frame.isPresent()) {
      return new FrameGesture(
          state, pressed, frame.get(), twice ? () -> show(frame.get()) : () -> {});
    }
    return new MarqueeGesture(
        state,
        pressed,
        adding,
        twice && spot instanceof Spot.OnWire on
            ? () -> adder.reroute(on.input(), on.point())
            : () -> {});
  }

  private void unplug(Spot spot) {
    if (spot instanceof Spot.OnPin on) {
      state.unplug(on.pin());
    } else if (spot instanceof Spot.OnWire on) {
      state.unplug(on.input());
    }
  }

  private void show(FrameBox frame) {
    state.view.set(View.framing(frame.bounds(), canvas.getWidth(), canvas.getHeight()));
  }

  private void drag(Point2D pixel) {
    dragging |= pixel.distance(pressed) >= CLICK_SLOP;
    if (gesture != null && dragging) {
      gesture.drag(pixel);
      edge.follow(pixel, gesture);
    }
  }

  private void release(MouseEvent event) {
    Gesture ending = gesture;
    if (ending != null && event.getButton() == button) {
      drag(pixel(event));
      gesture = null;
      edge.stop();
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
    edge.stop();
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
          pin.map(this::describe)
              .or(() -> controls.describe(pixel))
              .or(() -> distantComment(pixel))
              .map(text -> new CanvasState.Notice(pixel, text, false, List.of())));
    }
  }

  /** The words of the frame under a pixel, where they are too small to read in place. */
  private Optional<String> distantComment(Point2D pixel) {
    return Optional.of(pixel)
        .filter(any -> Banner.showAt(state.view.get().zoom()) && state.boxAt(pixel).isEmpty())
        .flatMap(state::frameHeadAt)
        .map(
            frame -> (frame.face().title() + "\n" + String.join(" ", frame.face().lines())).strip())
        .filter(words -> !words.isEmpty());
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
