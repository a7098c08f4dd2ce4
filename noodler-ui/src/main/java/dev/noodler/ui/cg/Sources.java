package dev.noodler.ui.cg;

import dev.noodler.codegen.node.BrokenNode;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.nodes.library.CgSources;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import org.jspecify.annotations.Nullable;

/** Leads from nodes and problems to the Cg behind them. */
public final class Sources {
  /** Where built-in files are copied to be read, since a tab shows a file. */
  private static @Nullable Path copies;

  private Sources() {}

  /** Where the function of a node is, if it is one. */
  public static Optional<Place.InText> of(Document document, String id) {
    return document
        .graph()
        .node(id)
        .flatMap(node -> document.home().library().nodes().find(node.type()))
        .map(
            type ->
                type instanceof CgNode node
                    ? node.place()
                    : type instanceof BrokenNode broken ? broken.cause().place() : Place.WHOLE)
        .flatMap(Sources::inCg);
  }

  /** The place, if it is in a Cg file. */
  public static Optional<Place.InText> inCg(Place place) {
    if (place.file().isEmpty()
        || Folders.hasExtension(place.file(), GraphFiles.EXTENSION)
        || Folders.hasExtension(place.file(), ".json")) {
      return Optional.empty();
    }
    return place instanceof Place.InText text
        ? Optional.of(text)
        : Optional.of(new Place.InText(place.file(), 1, 1))
            .filter(top -> Folders.hasExtension(top.file(), ".cg"));
  }

  /** The command that shows a node's function, if it has one. */
  public static Optional<Command> command(Document document, String id, Workspace workspace) {
    return of(document, id)
        .map(
            place ->
                Command.of(
                    isBuiltIn(place) ? "View Source" : "Edit Source",
                    () -> of(document, id).ifPresent(now -> open(now, workspace))));
  }

  /** Shows a place in its file's tab. */
  public static void open(Place.InText place, Workspace workspace) {
    Result<Path> file =
        CgSources.builtIn(place.file())
            .map(Sources::copy)
            .orElseGet(() -> Result.of(Path.of(place.file())));
    file.diagnostics().forEach(problem -> workspace.notify(problem.toString()));
    file.value().ifPresent(found -> show(found, place, workspace));
  }

  /** A library's files go by their absolute paths. */
  public static boolean isBuiltIn(Place place) {
    return !Path.of(place.file()).isAbsolute();
  }

  /** Whether a file is only a copy of a built-in one, to be read. */
  public static boolean isBuiltIn(Path file) {
    return copies != null && file.startsWith(copies);
  }

  /** The file is read in the background, so its page may come later than this returns. */
  private static void show(Path file, Place.InText place, Workspace workspace) {
    workspace.open(file);
    if (!reveal(file, place, workspace)) {
      workspace
          .pages()
          .addListener(
              new InvalidationListener() {
                @Override
                public void invalidated(Observable pages) {
                  pages.removeListener(this);
                  Platform.runLater(() -> reveal(file, place, workspace));
                }
              });
    }
  }

  private static boolean reveal(Path file, Place.InText place, Workspace workspace) {
    for (Page page : workspace.pages()) {
      if (page instanceof CgPage code && isSame(page.file(), file)) {
        code.reveal(place.line(), place.column());
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  private static Result<Path> copy(CgSource source) {
    try {
      if (copies == null) {
        copies = Files.createTempDirectory("noodler-built-in-").toRealPath();
        copies.toFile().deleteOnExit();
      }
      Path file =
          copies.resolve(source.name().substring(source.name().indexOf('/') + 1).replace('/', '-'));
      file.toFile().deleteOnExit();
      return Files.exists(file) ? Result.of(file) : AtomicFiles.write(file, source.text());
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(
              new Place.InFile(source.name()),
              "cannot be shown, as no temporary folder can be made: " + TextFiles.reason(e) + "."));
    }
  }
}
