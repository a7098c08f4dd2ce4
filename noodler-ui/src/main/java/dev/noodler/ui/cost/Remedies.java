package dev.noodler.ui.cost;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.review.advice.Remedy;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Follows advice, each piece as one undo step. It is for the UI thread. */
public final class Remedies {
  private final Supplier<Result<Renderer>> openGl;
  private final Threads baker;
  private final Consumer<String> say;
  private final BiConsumer<String, List<Diagnostic>> report;
  private final BooleanProperty baking = new SimpleBooleanProperty();

  /** The baker's own. Null until the first bake. */
  private @Nullable Result<Renderer> renderer;

  /** {@code say} shows a passing message, and {@code report} a title with what went wrong. */
  public Remedies(
      Supplier<Result<Renderer>> openGl,
      Threads baker,
      Consumer<String> say,
      BiConsumer<String, List<Diagnostic>> report) {
    this.openGl = openGl;
    this.baker = baker;
    this.say = say;
    this.report = report;
  }

  /** The future completes when any bake is over, and OpenGL has been let go. */
  public CompletableFuture<Void> close() {
    return CompletableFuture.runAsync(
        () -> Optional.ofNullable(renderer).flatMap(Result::value).ifPresent(Renderer::close),
        baker.worker());
  }

  ObservableValue<Boolean> baking() {
    return baking;
  }

  /** Whether a remedy writes beside a file that is not there yet, or is a preset. */
  static boolean needsSaving(Remedy remedy, Home home) {
    return remedy instanceof Remedy.Bake && home.kind() != Home.Kind.FILE;
  }

  void follow(Remedy remedy, Counsel counsel, Document document) {
    if (!counsel.holdsFor(document.graph())) {
      say.accept("The graph has changed since this advice was given.");
    } else if (needsSaving(remedy, document.home())) {
      say.accept("Save the material first, so that the image has a folder to go in.");
    } else if (remedy instanceof Remedy.Edit edit) {
      apply(edit, document);
    } else if (remedy instanceof Remedy.Bake bake && !baking.get()) {
      baking.set(true);
      Path file = document.home().file();
      baker
          .worker()
          .execute(
              () -> {
                Result<Remedy.Edit> edit =
                    LiveBuild.guarded(
                        () -> renderer().flatMap(opened -> bake.job().run(opened, file)));
                baker.ui().execute(() -> baked(edit, counsel, document, file));
              });
    }
  }

  private Result<Renderer> renderer() {
    if (renderer == null) {
      renderer = openGl.get();
    }
    return renderer;
  }

  private void baked(Result<Remedy.Edit> edit, Counsel counsel, Document document, Path file) {
    baking.set(false);
    if (!edit.isOk()) {
      report.accept("Nothing was baked", edit.diagnostics());
    } else if (counsel.holdsFor(document.graph())
        && document.home().file().equals(file)
        && !document.adjusting().getValue()) {
      apply(edit.orElseThrow(), document);
      say.accept(
          Stream.concat(
                  Stream.of("Baked. Undo brings the nodes back, and leaves the image."),
                  edit.diagnostics().stream().map(Diagnostic::toString))
              .collect(joining("\n")));
    } else {
      say.accept(
          "The material changed during the bake, so the image was written but not wired in.");
    }
  }

  private static void apply(Remedy.Edit edit, Document document) {
    Set<String> before = document.graph().nodes().keySet();
    document.edit(edit.label(), edit.change().apply(document.graph()));
    List<String> added =
        document.graph().nodes().keySet().stream().filter(id -> !before.contains(id)).toList();
    if (!added.isEmpty()) {
      document.select(added);
    }
  }
}
