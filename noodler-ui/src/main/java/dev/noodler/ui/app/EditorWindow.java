package dev.noodler.ui.app;

import atlantafx.base.theme.PrimerDark;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.field.TextEntry;
import dev.noodler.ui.viewport.Viewport;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/**
 * The window: canvas in the middle, viewport over inspector at the right, code and problems below.
 */
final class EditorWindow {
  private final Stage stage;
  private final ObjectProperty<Document> document;
  private final ObjectProperty<Workbench> bench;
  private final Viewport viewport;
  private final FileActions files;
  private final CompletableFuture<Boolean> hidden = new CompletableFuture<>();
  private final ExecutorService compiler = Threads.newWorker();

  EditorWindow(Stage stage, Document first, Choosers choosers, Supplier<Result<Renderer>> openGl) {
    this.stage = stage;
    Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
    Threads threads = new Threads(compiler, Platform::runLater);
    document = new SimpleObjectProperty<>(first);
    Workspace workspace = new SingleWorkspace(document, this::open);
    bench = new SimpleObjectProperty<>(Workbench.of(first, threads, choosers, workspace));
    document.subscribe((before, now) -> bench.set(Workbench.of(now, threads, choosers, workspace)));
    viewport =
        new Viewport(bench.map(Workbench::build), bench.map(Workbench::staging), openGl, choosers);
    viewport.offer(workspace.commands(), workspace::notify);

    BorderPane content = new BorderPane(panes());
    Prompts prompts = new Prompts(content);
    files = new FileActions(document, choosers, prompts);
    content.setTop(Menus.bar(bench, files, workspace.commands(), this::quit));
    content.addEventHandler(TextEntry.DONE, event -> bench.get().canvas().requestFocus());

    Scene scene = WindowSize.fit(stage, prompts);
    scene.getStylesheets().addAll(StyleSheets.all());
    followDocument();
    followStage();
  }

  /** Shows the window. The future completes once it has closed and let go of OpenGL. */
  CompletableFuture<Void> show() {
    stage.show();
    stage.requestFocus();
    bench.get().canvas().requestFocus();
    return hidden.thenCompose(
        unused -> {
          compiler.shutdown();
          return viewport.close();
        });
  }

  private void open(Path file) {
    files.open(file);
  }

  Workbench bench() {
    return bench.get();
  }

  private SplitPane panes() {
    SplitPane below =
        new Split(Orientation.HORIZONTAL, 0.68, slot(Workbench::code), slot(Workbench::problems));
    StackPane left =
        new StackPane(
            new Split(Orientation.VERTICAL, 0.72, slot(Workbench::canvas), below),
            viewport.settings());
    left.setMinSize(0, 0);
    StackPane.setAlignment(viewport.settings(), Pos.TOP_RIGHT);
    StackPane.setMargin(viewport.settings(), new Insets(4));
    SplitPane right = new Split(Orientation.VERTICAL, 0.47, viewport, slot(Workbench::inspector));
    right.setMinWidth(330);
    return new Split(Orientation.HORIZONTAL, 0.735, left, right);
  }

  /** A place in the window for one pane of whichever document is open. */
  private Region slot(Function<Workbench, Region> pane) {
    StackPane slot = new StackPane();
    slot.setMinSize(0, 0);
    bench.subscribe(now -> slot.getChildren().setAll(pane.apply(now)));
    return slot;
  }

  private void followDocument() {
    document.flatMap(Document::revision).map(Revision::home).subscribe(home -> retitle());
    document.flatMap(Document::modified).subscribe(modified -> retitle());
    bench.subscribe(now -> now.canvas().requestFocus());
  }

  private void followStage() {
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    // An artist who comes back from a paint program expects to see the new texture.
    stage
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                bench.get().build().rebuild();
                viewport.redraw();
              }
            });
    stage.setOnHidden(event -> hidden.complete(true));
  }

  private void retitle() {
    Home home = document.get().home();
    stage.setTitle(
        (document.get().modified().getValue() ? "*" : "")
            + home.name()
            + (home.kind() == Home.Kind.PRESET ? " (preset)" : "")
            + " - Noodler");
  }

  private void quit() {
    bench.get().canvas().requestFocus();
    files.afterSettling(stage::close);
  }
}
