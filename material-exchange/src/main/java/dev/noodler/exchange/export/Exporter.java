package dev.noodler.exchange.export;

import static java.util.Objects.requireNonNull;

import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.exchange.source.Sources;
import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Memo;
import dev.noodler.exchange.store.OutFolder;
import dev.noodler.exchange.store.Parts;
import dev.noodler.exchange.store.Piece;
import dev.noodler.exchange.store.Scratch;
import dev.noodler.exchange.store.Staging;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.review.cache.Noodler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Exports one library to one folder, once or again and again. One thread uses it at a time. */
public final class Exporter {
  /** How often a run starts again because a file was saved under it. */
  private static final int TRIES = 3;

  private static final String DELIVERED = "delivered";

  /** What one call asks for. With no parts, the source says which files to export. */
  private record Job(Map<Path, String> unsaved, Optional<List<Path>> parts, Watcher watcher) {}

  private final Request request;
  private final Format format;
  private final Memo memo;
  private final Staging staging;
  private final Restless restless = new Restless();

  /** What this exporter last delivered. Until it has, the memo knows what an earlier one did. */
  private Optional<Map<String, Entry>> lastGood = Optional.empty();

  public Exporter(Request request, UserFolders folders) {
    this.request = request;
    this.format = request.target().newFormat();
    Path own =
        Scratch.of(folders, request.target() + " " + request.out().toAbsolutePath().normalize());
    memo = new Memo(own.resolve("memo"), Noodler.BUILD.hex());
    staging = new Staging(own.resolve("staged"));
  }

  /**
   * Brings the export up to date.
   *
   * @param unsaved by absolute and normalised path, texts to take in place of those files'
   */
  public Outcome export(Map<Path, String> unsaved, Watcher watcher) {
    return export(new Job(unsaved, Optional.empty(), watcher));
  }

  /**
   * Makes the export that of the materials in some parts, which a {@link PartMaker} wrote. It gives
   * the same bytes as exporting them in one step, so it compiles the programs that they share.
   */
  public Outcome merge(List<Path> parts, Watcher watcher) {
    return export(new Job(Map.of(), Optional.of(parts), watcher));
  }

  private Outcome export(Job job) {
    Result<ExportSettings> settings = Setup.settings(request, format);
    if (!settings.isOk()) {
      return failure(settings.diagnostics());
    }
    try (OutFolder out =
        new OutFolder(request.out(), Keywords.of(request.target()), staging, memo)) {
      return export(job, settings, out);
    } catch (IOException e) {
      return failure(List.of(Setup.unwritable(request, e)));
    } catch (UncheckedIOException e) {
      return failure(List.of(Setup.unwritable(request, requireNonNull(e.getCause()))));
    } finally {
      memo.abandon();
    }
  }

  private Outcome export(Job job, Result<ExportSettings> settings, OutFolder out)
      throws IOException {
    for (int left = TRIES - 1; ; left--) {
      Result<Parts> opened =
          Parts.open(job.parts().orElse(List.of()), Keywords.of(request.target()), memo);
      if (!opened.isOk()) {
        return failure(opened.diagnostics());
      }
      Parts parts = opened.orElseThrow();
      Workshop workshop =
          new Workshop(
              piece -> out.has(piece) || parts.supply(piece, staging), staging, new Contents(memo));
      Run run = new Run(settings.orElseThrow(), format, job.unsaved(), memo, workshop);
      run.take(settings);
      run.take(opened);
      Path root = settings.orElseThrow().root();
      run.export(
          request.source(),
          sources ->
              job.parts().isEmpty()
                  ? sources.find(request.source())
                  : Result.of(sources.exported(parts.names().stream().map(root::resolve).toList())),
          request.mode() == Request.Mode.TUNE ? restless::of : outline -> Set.of(),
          job.watcher());
      Optional<Path> changed = workshop.contents().changed();
      if (changed.isEmpty()) {
        Optional<Outcome.Summary> summary =
            canStand(run, out) ? deliver(run, workshop, out) : Optional.empty();
        memo.save(summary.isPresent());
        // An edit to a file of nodes that nothing uses can define one that something does.
        run.inputs.addAll(workshop.contents().files());
        job.parts().ifPresent(run.inputs::addAll);
        return new Outcome(summary, run.problems(), run.inputs);
      }
      memo.abandon();
      if (left == 0) {
        return failure(List.of(Sources.changed(changed.get())));
      }
    }
  }

  /** Whether a run's entries, with the last good ones for broken files, can be the export. */
  private boolean canStand(Run run, OutFolder out) throws IOException {
    if (!run.failed()) {
      return true;
    }
    List<String> broken =
        run.names.stream().filter(name -> !run.entries.containsKey(name)).toList();
    if (request.mode() == Request.Mode.BUILD || broken.isEmpty()) {
      return false;
    }
    lastGood = lastGood.or(() -> memo.get(DELIVERED, Delivered::read));
    for (String name : broken) {
      Optional<Entry> last = lastGood.map(entries -> entries.get(name));
      if (last.filter(entry -> isWhole(entry, out)).isPresent()) {
        run.entries.put(name, last.get());
      } else if (out.isUsed() && (last.isPresent() || lastGood.isEmpty())) {
        run.diagnostics.add(
            Diagnostic.warning(
                new Place.InFile(request.out().toString()),
                "nothing is exported, since the game would lose any "
                    + name
                    + " that another machine or another Noodler exported here. Mend that file,"
                    + " exclude it, or export to an empty folder."));
        return false;
      }
    }
    return true;
  }

  private static boolean isWhole(Entry entry, OutFolder out) {
    return entry.products().stream()
        .flatMap(product -> product.pieces().stream())
        .allMatch(out::has);
  }

  private Optional<Outcome.Summary> deliver(Run run, Workshop workshop, OutFolder out)
      throws IOException {
    Optional<Diagnostic> newer = format.refusalToReplace(request.out());
    if (newer.isPresent()) {
      run.diagnostics.add(newer.get());
      return Optional.empty();
    }
    Catalog catalog = Entry.catalog(run.entries.values());
    if (run.names.isEmpty()) {
      run.diagnostics.add(
          Diagnostic.warning(
              new Place.InFile(request.source().toString()),
              "there is no material to export in this folder."));
    }
    Optional<Map<String, byte[]>> index = run.take(format.index(catalog).in(request.source()));
    if (index.isEmpty()) {
      return Optional.empty();
    }
    Set<Piece> pieces = new LinkedHashSet<>();
    run.entries
        .values()
        .forEach(entry -> entry.products().forEach(product -> pieces.addAll(product.pieces())));
    index
        .get()
        .forEach((path, content) -> pieces.add(workshop.stage(path, Digests.of(content), content)));
    Optional<OutFolder.Changes> changes = run.take(out.replaceWith(pieces));
    if (changes.isPresent()) {
      lastGood = Optional.of(run.entries);
      memo.put(DELIVERED, pen -> Delivered.write(pen, run.entries));
    }
    return changes.map(
        found ->
            new Outcome.Summary(
                catalog.materials().size(),
                catalog.effects().size(),
                catalog.programs().size(),
                pieces.size(),
                pieces.stream().mapToLong(Piece::size).sum(),
                run.compiled(),
                found));
  }

  private static Outcome failure(List<Diagnostic> problems) {
    return new Outcome(Optional.empty(), problems, Set.of());
  }
}
