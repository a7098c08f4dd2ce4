package dev.noodler.benchmarks.editor;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.viewport.Staging;
import dev.noodler.ui.viewport.Viewport;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Subscription;

/** A paused viewport of a document, in a window of its own. It is worked from another thread. */
final class ViewportRig implements AutoCloseable, Viewport.Pickers {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 430;

  private final Document document;
  private final LiveBuild build;
  private final Viewport viewport;
  private final Stage stage = ask(Stage::new);

  /** In nanoseconds, the longest that the UI thread took to answer during the last timing. */
  private long longestStall;

  ViewportRig(Document document) {
    this.document = document;
    build =
        ask(
            () ->
                new LiveBuild(
                    document,
                    new Threads(Threads.newWorker("noodler-compiler"), Platform::runLater)));
    viewport = ask(this::open);
    awaitRest();
  }

  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, Platform::runLater).join();
  }

  static void pause(double milliseconds) {
    CompletableFuture.runAsync(
            () -> {},
            CompletableFuture.delayedExecutor((long) (milliseconds * 1e6), TimeUnit.NANOSECONDS))
        .join();
  }

  private Viewport open() {
    Staging staging = new Staging(document);
    staging.pause();
    Viewport opened =
        new Viewport(
            new SimpleObjectProperty<>(build),
            new SimpleObjectProperty<>(staging),
            Renderer::open,
            this);
    stage.setScene(new Scene(opened, WIDTH, HEIGHT));
    stage.show();
    return opened;
  }

  /** A shot of the size that the viewport draws. */
  Shot shotOf(Shader shader) {
    Bounds bounds = ask(() -> viewport.getCenter().getLayoutBounds());
    Home home = document.home();
    return Shot.of(shader, home.folder())
        .withPreview(PreviewFormat.read(home.file(), document.graph()).orElseThrow())
        .withSize((int) bounds.getWidth(), (int) bounds.getHeight());
  }

  /** Puts every node's thumbnail in sight, or none. */
  void showThumbnails(boolean all) {
    run(() -> build.thumbnails().setVisible(all ? document.graph().nodes().keySet() : Set.of()));
    awaitRest();
  }

  double plainFrame() {
    return untilShown(viewport::redraw, false);
  }

  double drag(Graph next) {
    return untilShown(() -> document.adjust("Drag", next), false);
  }

  double edit(Graph next) {
    return untilShown(() -> document.edit("Edit", next), true);
  }

  /** Takes the drag back, and waits for all that this sets off. */
  void letGo() {
    run(document::cancelAdjustment);
    awaitRest();
  }

  int compiles() {
    return build.compiles();
  }

  /** In milliseconds, during the last {@link #edit}. */
  double longestStall() {
    return longestStall / 1e6;
  }

  void awaitRest() {
    for (int calm = 0; calm < 3; calm = ask(viewport::isAtRest) ? calm + 1 : 0) {
      pause(30);
    }
  }

  /** The milliseconds from an action on the UI thread to the next picture. */
  private double untilShown(Runnable action, boolean watchesUi) {
    CompletableFuture<Long> shown = new CompletableFuture<>();
    long asked = System.nanoTime();
    Subscription watch =
        ask(
            () -> {
              long start = System.nanoTime();
              Subscription frames =
                  viewport
                      .frames()
                      .subscribe((before, now) -> shown.complete(System.nanoTime() - start));
              action.run();
              return frames;
            });
    longestStall = System.nanoTime() - asked;
    while (watchesUi && !shown.isDone()) {
      pause(10);
      long sent = System.nanoTime();
      longestStall = Math.max(longestStall, ask(System::nanoTime) - sent);
    }
    double milliseconds = shown.orTimeout(1, TimeUnit.MINUTES).join() / 1e6;
    Platform.runLater(watch::unsubscribe);
    return milliseconds;
  }

  private static void run(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  @Override
  public Optional<Path> mesh(Path folder) {
    return Optional.empty();
  }

  @Override
  public Optional<Path> panorama(Path folder) {
    return Optional.empty();
  }

  @Override
  public Optional<Path> lut(Path folder) {
    return Optional.empty();
  }

  @Override
  public Optional<Path> screenshot(Path folder) {
    return Optional.empty();
  }

  @Override
  public void close() {
    run(stage::close);
    ask(viewport::close).join();
  }
}
