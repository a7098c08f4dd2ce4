package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.render.Renderer;
import dev.noodler.review.measure.Driver;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.document.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Point2D;

/** Opens a real editor window, and works it with {@link Eyes} and {@link Hands}. */
final class Artist extends Hands implements AutoCloseable {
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
    this(document, openGl, folders, Map.of(Driver.VARIABLE, "off"));
  }

  /** The others measure no costs, since that starts a process for each window. */
  Artist(
      Document document,
      Supplier<Result<Renderer>> openGl,
      UserFolders folders,
      Map<String, String> environment) {
    window =
        ask(
            () ->
                new EditorWindow(
                    stage, document, Profile.in(folders, environment), answers, openGl));
    closed = ask(window::show);
    await(
        "the window to be laid out",
        () ->
            stage.isFocused() && find(".tab-strip").orElseThrow().getLayoutBounds().getWidth() > 0);
    // Asked in one step, since a recovered tab may take the canvas's place at any moment.
    Point2D onCanvas = canvasAt(0.5, 0.05);
    hover(onCanvas != null ? onCanvas : part(".preview-pane"));
  }

  static UserFolders withoutBrowser() {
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

  Document document() {
    return window.bench().document();
  }

  Graph graph() {
    return ask(() -> document().graph());
  }

  Workbench bench() {
    return window.bench();
  }

  @Override
  GraphPane canvas() {
    return window.bench().canvas();
  }

  /** Sets the answer to the next file dialog. */
  void willChoose(Path file) {
    answers.add(file);
  }

  @Override
  public void close() {
    letGo();
    Platform.runLater(stage::close);
    closed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    assertNoFaults();
  }
}
