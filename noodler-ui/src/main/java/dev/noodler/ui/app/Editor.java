package dev.noodler.ui.app;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The way in to the editor. */
public final class Editor {
  /** Held because the logging system forgets the settings of a logger that nobody holds. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Editor() {}

  /**
   * Opens the editor, and returns when its window has closed. JavaFX runs once in a process.
   *
   * @param fileOrFolder a material or an effect, which need not exist yet, a Cg file, a library, or
   *     a MaterialX document to import; if empty, the tabs of the last run, or a preset
   * @return why the editor could not open, or nothing
   */
  public static List<Diagnostic> run(Optional<Path> fileOrFolder) {
    Optional<Result<EffectDocument>> namedEffect =
        fileOrFolder.filter(FileKind::isEffect).map(EffectDocument::open);
    if (namedEffect.isPresent() && !namedEffect.get().isOk()) {
      return namedEffect.get().diagnostics();
    }
    Optional<Result<Document>> named =
        fileOrFolder.map(
            path ->
                namedEffect
                    .map(effect -> Result.of(blankBeside(effect.orElseThrow())))
                    .orElseGet(() -> firstFor(path)));
    if (named.isPresent() && !named.get().isOk()) {
      return named.get().diagnostics();
    }
    Profile profile = Profile.in(UserFolders.usual(), System.getenv());
    Optional<EffectDocument> effect =
        named.isPresent() ? namedEffect.flatMap(Result::value) : profile.memory().lastEffect();
    Result<Document> opened =
        named
            .or(() -> profile.memory().lastGraph().map(Result::of))
            .or(() -> effect.map(Editor::blankBeside).map(Result::of))
            .orElseGet(() -> Documents.load(Presets.showcase()));
    if (!opened.isOk()) {
      return opened.diagnostics();
    }
    List<Path> tabs = named.isPresent() ? List.of() : profile.memory().tabs();
    Consumer<Desk> rest =
        desk -> {
          effect.ifPresent(desk::show);
          desk.restore(tabs);
          fileOrFolder
              .filter(path -> FileKind.isCg(path) || MaterialX.isDocument(path))
              .ifPresent(desk::open);
        };
    List<Diagnostic> refusal = tryToolkit();
    if (!refusal.isEmpty()) {
      return refusal;
    }
    try {
      CompletableFuture.completedFuture(opened.orElseThrow())
          .thenComposeAsync(first -> show(first, profile, rest), Platform::runLater)
          .join();
      return List.of();
    } finally {
      Platform.exit();
    }
  }

  /** What is imported takes the place of a blank graph, which leaves the open library as it is. */
  private static Result<Document> firstFor(Path path) {
    if (MaterialX.isDocument(path)) {
      return Result.of(Documents.untitled(Presets.folder()));
    }
    return Documents.open(
        FileKind.isCg(path) ? MaterialLibrary.rootOf(path.toAbsolutePath()) : path);
  }

  /** A window starts with a graph, and an effect then takes the place of a blank one. */
  private static Document blankBeside(EffectDocument effect) {
    return new Document(effect.home().untitledBeside(), Documents.starter());
  }

  private static CompletableFuture<Void> show(
      Document first, Profile profile, Consumer<Desk> openRest) {
    Stage stage = new Stage();
    EditorWindow window =
        new EditorWindow(stage, first, profile, new SystemChoosers(stage), Renderer::open);
    openRest.accept(window.desk());
    return window.show();
  }

  /** Starts JavaFX, and gives why it can open no window, or nothing. */
  public static List<Diagnostic> tryToolkit() {
    try {
      startToolkit();
    } catch (RuntimeException | LinkageError failure) {
      return List.of(
          Diagnostic.error(
              Place.WHOLE,
              "the editor cannot open a window ("
                  + failure.getMessage()
                  + "). It needs a display and, on Linux, GTK 3."));
    }
    return List.of();
  }

  static void startToolkit() {
    // JavaFX warns when it is on the class path. It works there, and an artist can do nothing about
    // it.
    JAVAFX_LOG.setFilter(
        line -> !String.valueOf(line.getMessage()).startsWith("Unsupported JavaFX configuration"));
    Platform.startup(() -> {});
    Platform.setImplicitExit(false);
  }
}
