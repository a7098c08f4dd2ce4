package dev.noodler.ui.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Position;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.settings.UserFolders;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import javafx.stage.Popup;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/**
 * Works a real editor window with the pointer and the keys. The window system delivers input when
 * it will, so each action waits until the window has seen it.
 */
final class Artist implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 90;
  private static final Queue<Throwable> FAULTS = new ConcurrentLinkedQueue<>();

  static {
    Editor.startToolkit();
    Platform.runLater(
        () ->
            Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) -> FAULTS.add(fault)));
  }

  private final FxRobot robot = new FxRobot();
  private final Stage stage = ask(Stage::new);
  private final EditorWindow window;
  private final CompletableFuture<Void> closed;
  private final Answers answers = new Answers();

  Artist(Document document) {
    this(document, Renderer::open);
  }

  /** With no library browser, whose pictures would take most of the time. */
  Artist(Document document, Supplier<Result<Renderer>> openGl) {
    this(document, openGl, withoutBrowser());
  }

  Artist(Document document, Supplier<Result<Renderer>> openGl, UserFolders folders) {
    window = ask(() -> new EditorWindow(stage, document, Profile.in(folders), answers, openGl));
    closed = ask(window::show);
    await(
        "the window to be laid out",
        () ->
            stage.isFocused() && find(".tab-strip").orElseThrow().getLayoutBounds().getWidth() > 0);
    hover(ask(() -> canvas().getScene() == null) ? part(".preview-pane") : canvasAt(0.5, 0.05));
  }

  private static UserFolders withoutBrowser() {
    Path build = Path.of(System.getProperty("noodler.root"), "noodler-ui", "target");
    UserFolders folders =
        UserFolders.in(build.resolve("users").resolve(java.util.UUID.randomUUID().toString()));
    AtomicFiles.write(folders.settings(), "{\"pane.left.shown\": false}").orElseThrow();
    return folders;
  }

  /** Stands in for a machine with no OpenGL. */
  static Result<Renderer> noOpenGl() {
    return Result.failure(Diagnostic.error(Place.WHOLE, "there is no OpenGL."));
  }

  Desk desk() {
    return window.desk();
  }

  /** The titles of the tabs, from left to right. */
  List<String> tabs() {
    return desk().tabs().all().stream().map(tab -> tab.title().getValue()).toList();
  }

  void awaitTitle(String title) {
    await(title, () -> stage.getTitle().equals(title + " - Noodler"));
  }

  void awaitText(String selector, String text) {
    await(text + " in " + selector, () -> read(selector).contains(text));
  }

  /** Reads something on the UI thread. */
  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Waits for something to be so, asking once in each frame. */
  void await(String what, BooleanSupplier condition) {
    CompletableFuture<Boolean> met = new CompletableFuture<>();
    AnimationTimer watch =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            if (met.isDone() || !FAULTS.isEmpty() || condition.getAsBoolean()) {
              stop();
              met.complete(true);
            }
          }
        };
    Platform.runLater(watch::start);
    boolean inTime = met.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    assertThat(FAULTS).isEmpty();
    assertThat(inTime).as("waiting for " + what).isTrue();
  }

  /** Waits until what has been changed so far is laid out. */
  private void awaitLayout() {
    AtomicInteger frames = new AtomicInteger();
    await("a frame", () -> frames.incrementAndGet() > 1);
  }

  Document document() {
    return window.bench().document();
  }

  Graph graph() {
    return ask(() -> document().graph());
  }

  Workbench bench() {
    return window.bench();
  }

  GraphPane canvas() {
    return window.bench().canvas();
  }

  String title() {
    return ask(stage::getTitle);
  }

  boolean isOpen() {
    return stage.isShowing();
  }

  /** The colour in the middle of the viewport, or transparent if there is no picture. */
  Color picture() {
    Image image = ((ImageView) stage.getScene().lookup(".viewport .image-view")).getImage();
    return image == null
        ? Color.TRANSPARENT
        : image.getPixelReader().getColor((int) image.getWidth() / 2, (int) image.getHeight() / 2);
  }

  /** The first visible part of the window, or else of a pop-up, that a CSS selector names. */
  Optional<Node> find(String selector) {
    return Stream.concat(
            Stream.of(stage), Window.getWindows().stream().filter(Popup.class::isInstance))
        .flatMap(each -> each.getScene().getRoot().lookupAll(selector).stream())
        .filter(Artist::isShown)
        .findFirst();
  }

  /** All the text that is visible in the parts that a selector names. */
  String read(String selector) {
    return stage.getScene().getRoot().lookupAll(selector).stream()
        .flatMap(part -> part.lookupAll("*").stream())
        .filter(part -> part instanceof Labeled && isShown(part))
        .map(part -> ((Labeled) part).getText())
        .collect(joining("\n"));
  }

  Point2D canvasAt(double across, double down) {
    return ask(
        () -> canvas().localToScreen(canvas().getWidth() * across, canvas().getHeight() * down));
  }

  Point2D pin(PinId pin) {
    return ask(() -> onScreen(canvas().diagram().centreOf(pin).orElseThrow()));
  }

  Point2D header(String id) {
    return ask(
        () -> {
          Position at = canvas().diagram().box(id).orElseThrow().at();
          return onScreen(new Point2D(at.x() + Face.WIDTH / 2.0, at.y() + Face.HEADER / 2.0));
        });
  }

  Point2D onCanvas(Function<Diagram, Point2D> point) {
    return ask(() -> onScreen(point.apply(canvas().diagram())));
  }

  Point2D part(String selector) {
    await(selector, () -> find(selector).isPresent());
    return middleOf(() -> find(selector).orElseThrow());
  }

  /** A button, menu or menu item, in the window or one of its pop-ups. */
  Point2D labelled(String text) {
    return labelled(".root", text);
  }

  /** The same, within the parts that a selector names. */
  Point2D labelled(String within, String text) {
    Supplier<Optional<Node>> search =
        () ->
            Window.getWindows().stream()
                .flatMap(each -> each.getScene().getRoot().lookupAll(within).stream())
                .flatMap(part -> part.lookupAll("*").stream())
                .filter(
                    part ->
                        part instanceof Labeled label
                            && text.equals(label.getText())
                            && isShown(part))
                .findFirst();
    await(text, () -> search.get().isPresent());
    return middleOf(() -> search.get().orElseThrow());
  }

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

  /** Sets the answer to the next file dialog. */
  void willChoose(Path file) {
    answers.add(file);
  }

  @Override
  public void close() {
    robot.release(new MouseButton[0]);
    Platform.runLater(stage::close);
    closed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    List<Throwable> faults = List.copyOf(FAULTS);
    FAULTS.clear();
    assertThat(faults).isEmpty();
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

  Point2D middleOf(Supplier<Node> part) {
    awaitLayout();
    Bounds bounds = ask(() -> part.get().localToScreen(part.get().getLayoutBounds()));
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  private Point2D onScreen(Point2D point) {
    return canvas().localToScreen(canvas().view().toPixel(point));
  }

  private static boolean isShown(Node part) {
    return Stream.iterate(part, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }
}
