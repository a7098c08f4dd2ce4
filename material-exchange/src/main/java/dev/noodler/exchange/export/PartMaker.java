package dev.noodler.exchange.export;

import static java.util.Objects.requireNonNull;

import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.exchange.source.Sources;
import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Memo;
import dev.noodler.exchange.store.Parts;
import dev.noodler.exchange.store.Piece;
import dev.noodler.exchange.store.Scratch;
import dev.noodler.exchange.store.Staging;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.Keywords;
import dev.noodler.presets.library.Effects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One step of a build farm: reads and compiles a material, an effect or a folder of them into a
 * file that {@link Exporter#merge} takes. It keeps no memo and takes no lock, so any number can run
 * at once.
 */
public final class PartMaker {
  private PartMaker() {}

  /** Writes the part to the request's {@code out}, and gives the files that it was made from. */
  public static Result<Set<Path>> make(Request request, Watcher watcher) {
    Format format = request.target().newFormat();
    return Setup.settings(request, format)
        .flatMap(settings -> make(request, settings, format, watcher));
  }

  private static Result<Set<Path>> make(
      Request request, ExportSettings settings, Format format, Watcher watcher) {
    try {
      Path scratch = Files.createTempDirectory("noodler-part");
      try {
        return make(request, settings, format, new Staging(scratch), watcher);
      } finally {
        Scratch.remove(scratch);
      }
    } catch (IOException e) {
      return Result.failure(Setup.unwritable(request, e));
    } catch (UncheckedIOException e) {
      return Result.failure(Setup.unwritable(request, requireNonNull(e.getCause())));
    }
  }

  private static Result<Set<Path>> make(
      Request request, ExportSettings settings, Format format, Staging staging, Watcher watcher)
      throws IOException {
    Memo findings = new Memo();
    // Dates and inodes mean nothing on the machine that merges.
    Contents contents = new Contents(new Memo());
    Run run =
        new Run(
            settings, format, Map.of(), findings, new Workshop(piece -> false, staging, contents));
    Path source = settings.root().resolve(settings.roots().nameOf(request.source()));
    run.inputs.add(source);
    // A build system cannot know which files are nodes or are excluded: their parts are empty.
    Run.Choice choice =
        sources ->
            isGraphOrEffect(source)
                ? Result.of(sources.exported(List.of(source)))
                : sources.find(source);
    List<Piece> pieces = run.prepare(source, choice, watcher);
    contents.changed().map(Sources::changed).ifPresent(run.diagnostics::add);
    if (!run.failed()) {
      byte[] part = Parts.pack(Keywords.of(request.target()), run.names, findings, pieces, staging);
      run.take(AtomicFiles.write(request.out(), part));
    }
    return Result.unlessErrors(run.problems(), () -> run.inputs);
  }

  private static boolean isGraphOrEffect(Path source) {
    return !Files.isDirectory(source)
        && (Folders.hasExtension(source, GraphFiles.EXTENSION) || Effects.isEffect(source));
  }
}
