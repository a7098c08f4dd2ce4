package dev.noodler.ui.app;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/**
 * Works the pointer and the keys. The window system delivers input when it will, so each action
 * waits until the window has seen it.
 */
abstract class Hands extends Eyes {
  private final FxRobot robot = new FxRobot();

  void hover(Point2D point) {
    Point2D pixel = new Point2D(Math.round(point.getX()), Math.round(point.getY()));
    // A move to where the pointer is makes no event to wait for.
    if (robot.robotContext().getBaseRobot().retrieveMouse().distance(pixel) < 1) {
      moveTo(pixel.add(2, 2));
    }
    moveTo(pixel);
  }

  private void moveTo(Point2D pixel) {
    act(
        event ->
            event instanceof MouseEvent mouse
                && pixel.distance(mouse.getScreenX(), mouse.getScreenY()) < 1,
        () -> robot.robotContext().getBaseRobot().moveMouse(pixel));
  }

  void click(Point2D point) {
    click(point, MouseButton.PRIMARY);
  }

  void click(Point2D point, MouseButton button) {
    hover(point);
    act(MouseEvent.MOUSE_PRESSED, () -> robot.press(button));
    act(MouseEvent.MOUSE_RELEASED, () -> robot.release(button));
  }

  /** Right-clicks where that opens a menu, which then takes the release of the button. */
  void openMenu(Point2D point) {
    hover(point);
    BaseRobot mouse = robot.robotContext().getBaseRobot();
    act(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        () ->
            Platform.runLater(
                () -> {
                  mouse.pressMouse(MouseButton.SECONDARY);
                  mouse.releaseMouse(MouseButton.SECONDARY);
                }));
  }

  void drag(Point2D from, Point2D to) {
    drag(from, to, MouseButton.PRIMARY);
  }

  void drag(Point2D from, Point2D to, MouseButton button) {
    hover(from);
    act(MouseEvent.MOUSE_PRESSED, () -> robot.press(button));
    hover(from.midpoint(to));
    hover(to);
    act(MouseEvent.MOUSE_RELEASED, () -> robot.release(button));
  }

  /** Both clicks go at once, since a busy machine would otherwise part them. */
  void doubleClick(Point2D point) {
    hover(point);
    BaseRobot mouse = robot.robotContext().getBaseRobot();
    act(
        event ->
            event instanceof MouseEvent click
                && click.getEventType() == MouseEvent.MOUSE_RELEASED
                && click.getClickCount() == 2,
        () ->
            Platform.runLater(
                () -> {
                  for (int i = 0; i < 2; i++) {
                    mouse.pressMouse(MouseButton.PRIMARY);
                    mouse.releaseMouse(MouseButton.PRIMARY);
                  }
                }));
  }

  /** Does something with a modifier key held down. */
  void holding(KeyCode modifier, Runnable action) {
    act(KeyEvent.KEY_PRESSED, () -> robot.press(modifier));
    action.run();
    act(KeyEvent.KEY_RELEASED, () -> robot.release(modifier));
  }

  /** Drags, and keeps the button down until something is so. */
  void dragUntil(Point2D from, Point2D to, BooleanSupplier condition) {
    hover(from);
    act(MouseEvent.MOUSE_PRESSED, () -> robot.press(MouseButton.PRIMARY));
    hover(to);
    await("the drag to have its effect", condition);
    act(MouseEvent.MOUSE_RELEASED, () -> robot.release(MouseButton.PRIMARY));
  }

  void scrollUp() {
    act(ScrollEvent.SCROLL, () -> robot.scroll(1, VerticalDirection.UP));
  }

  /** Presses keys together, and lets go. */
  void keys(KeyCode... keys) {
    KeyCode last = keys[keys.length - 1];
    act(
        event ->
            event instanceof KeyEvent key
                && key.getEventType() == KeyEvent.KEY_PRESSED
                && key.getCode() == last,
        () -> {
          // All at once: a key that is held while the machine is busy would repeat.
          BaseRobot keyboard = robot.robotContext().getBaseRobot();
          Platform.runLater(
              () -> {
                Arrays.stream(keys).forEach(keyboard::pressKeyboard);
                IntStream.range(0, keys.length)
                    .forEach(i -> keyboard.releaseKeyboard(keys[keys.length - 1 - i]));
              });
        });
  }

  /** Types lower-case letters, digits and commas, and then Enter. */
  void enter(String text) {
    text.chars()
        .forEach(
            letter ->
                keys(
                    letter == ','
                        ? KeyCode.COMMA
                        : KeyCode.getKeyCode(Character.toString(letter).toUpperCase(Locale.ROOT))));
    keys(KeyCode.ENTER);
  }

  /** Releases any button that a failed test has left down. */
  void letGo() {
    robot.release(new MouseButton[0]);
  }

  private void act(EventType<?> type, Runnable action) {
    act(event -> event.getEventType() == type, action);
  }

  private void act(Predicate<Event> proof, Runnable action) {
    CompletableFuture<Boolean> seen = new CompletableFuture<>();
    EventHandler<Event> filter =
        event -> Optional.of(event).filter(proof).ifPresent(found -> seen.complete(true));
    List<Window> windows = ask(() -> List.copyOf(Window.getWindows()));
    Platform.runLater(() -> windows.forEach(each -> each.addEventFilter(Event.ANY, filter)));
    action.run();
    await("the window to see the input", seen::isDone);
    Platform.runLater(() -> windows.forEach(each -> each.removeEventFilter(Event.ANY, filter)));
    awaitLayout();
  }
}
