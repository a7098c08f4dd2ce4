package dev.noodler.ui.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Position;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.diagram.PinId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.stage.Popup;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Finds things in a window, and waits for them. Points are on the screen. */
abstract class Eyes {
  static final long PATIENCE_SECONDS = 90;
  private static final Queue<Throwable> FAULTS = new ConcurrentLinkedQueue<>();

  static {
    Editor.startToolkit();
    Platform.runLater(
        () ->
            Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) -> FAULTS.add(fault)));
  }

  final Stage stage = ask(Stage::new);

  /** That of the graph in front. */
  abstract GraphPane canvas();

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
  void awaitLayout() {
    AtomicInteger frames = new AtomicInteger();
    await("a frame", () -> frames.incrementAndGet() > 1);
  }

  /** Fails if the UI thread has thrown anything, and forgets it for the next test. */
  static void assertNoFaults() {
    List<Throwable> faults = List.copyOf(FAULTS);
    FAULTS.clear();
    assertThat(faults).isEmpty();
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
        .filter(Eyes::isShown)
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
