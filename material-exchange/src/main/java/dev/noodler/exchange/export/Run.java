package dev.noodler.exchange.export;

import static java.util.Objects.requireNonNull;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.exchange.source.Outline;
import dev.noodler.exchange.source.Sheet;
import dev.noodler.exchange.source.Sources;
import dev.noodler.exchange.source.Texts;
import dev.noodler.exchange.store.Memo;
import dev.noodler.exchange.store.Piece;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One pass over a library, which makes every file that it can and changes nothing in the export.
 */
final class Run {
  /** Picks the files to export. */
  interface Choice {
    Result<List<Path>> from(Sources sources);
  }

  final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  final Set<Path> inputs = new LinkedHashSet<>();

  /** By its path from the library's root, each file that has no errors. */
  final SortedMap<String, Entry> entries = new TreeMap<>();

  /** The same paths of all files. */
  final List<String> names = new ArrayList<>();

  private final ExportSettings settings;
  private final Format format;
  private final Sources sources;
  private final Programs programs;
  private final Assets assets;
  private final List<Sheet> sheets = new ArrayList<>();
  private final IdentityHashMap<Outline, Built> built = new IdentityHashMap<>();

  Run(
      ExportSettings settings,
      Format format,
      Map<Path, String> unsaved,
      Memo memo,
      Workshop workshop) {
    this.settings = settings;
    this.format = format;
    sources = new Sources(settings, new Texts(workshop.contents(), unsaved), memo);
    programs = new Programs(sources, memo, format, settings.fingerprint(), workshop);
    Optional.of(MaterialLibrary.settingsOf(settings.root()))
        .filter(Files::exists)
        .ifPresent(inputs::add);
    assets = new Assets(memo, format, settings, workshop);
  }

  /** Makes everything for the files that {@code choice} picks in {@code source}. */
  void export(
      Path source, Choice choice, Function<Outline, Set<Integer>> restless, Watcher watcher) {
    try (Workers workers = new Workers()) {
      read(files(source, choice), workers, watcher);
      compile(restless, workers, watcher);
      gather(workers, watcher);
    }
    reportNodes();
  }

  /** Makes only the programs. Assets are left to the merge, since many materials share each. */
  List<Piece> prepare(Path source, Choice choice, Watcher watcher) {
    try (Workers workers = new Workers()) {
      read(files(source, choice), workers, watcher);
      compile(outline -> Set.of(), workers, watcher);
    }
    if (failed()) {
      reportNodes();
    }
    return built.values().stream().flatMap(each -> each.product().pieces().stream()).toList();
  }

  int compiled() {
    return programs.compiled();
  }

  boolean failed() {
    return Diagnostic.anyError(diagnostics);
  }

  /** Each once, although one that was kept in the memo has lost all but its text. */
  List<Diagnostic> problems() {
    Set<String> lines = new HashSet<>();
    return diagnostics.stream().filter(each -> lines.add(each.toString())).toList();
  }

  /**
   * A fault in the library's nodes may be why a material failed. Where none did, it may still have
   * left a material with a built-in node in place of the library's own.
   */
  private void reportNodes() {
    boolean failed = failed();
    List<Diagnostic> later = List.copyOf(diagnostics);
    diagnostics.clear();
    sources.nodeErrors().stream()
        .map(error -> failed ? error : Diagnostic.warning(error.place(), error.message()))
        .forEach(diagnostics::add);
    diagnostics.addAll(later);
  }

  private List<Path> files(Path source, Choice choice) {
    List<Path> files = new ArrayList<>(take(choice.from(sources)).orElse(List.of()));
    if (!format.takesEffects() && files.removeIf(Effects::isEffect)) {
      diagnostics.add(
          Diagnostic.warning(
              new Place.InFile(source.toString()),
              "effects are left out, since only a bundle can hold them. Exclude them to be rid of this warning."));
    }
    files.forEach(file -> names.add(settings.roots().nameOf(file)));
    inputs.addAll(files);
    return files;
  }

  private void read(List<Path> files, Workers workers, Watcher watcher) {
    try (Watcher.Task task = watcher.start("files", files.size())) {
      workers.each(
          files,
          sources::sheet,
          (file, sheet) -> {
            take(sheet).ifPresent(sheets::add);
            task.step();
          });
    }
    sheets.forEach(sheet -> inputs.addAll(sources.inputs(sheet).keySet()));
  }

  private void compile(Function<Outline, Set<Integer>> restless, Workers workers, Watcher watcher) {
    List<Outline> outlines = sheets.stream().flatMap(sheet -> sheet.outlines().stream()).toList();
    try (Watcher.Task task = watcher.start("materials", outlines.size())) {
      programs.build(
          Group.of(outlines, restless),
          workers,
          (outline, program) -> {
            take(program).ifPresent(found -> built.put(outline, found));
            task.step();
          });
    }
    sheets.removeIf(sheet -> !sheet.outlines().stream().allMatch(built::containsKey));
  }

  private void gather(Workers workers, Watcher watcher) {
    Function<Outline, Built> programOf = outline -> requireNonNull(built.get(outline));
    Set<Asset> wanted = new LinkedHashSet<>();
    sheets.forEach(sheet -> wanted.addAll(Entry.assets(sheet, programOf)));
    Map<Asset, Result<Product>> made = assets.export(wanted, workers, watcher);
    Function<Asset, Result<Product>> productOf = asset -> requireNonNull(made.get(asset));
    for (Sheet sheet : sheets) {
      for (Asset asset : Entry.assets(sheet, programOf)) {
        if (!productOf.apply(asset).isOk()) {
          blame(requireNonNull(sources.inputs(sheet).get(asset.file())), productOf.apply(asset));
        }
      }
      if (Entry.assets(sheet, programOf).stream().map(productOf).allMatch(Result::isOk)) {
        String name = settings.roots().nameOf(sheet.file());
        Entry entry = Entry.of(sheet, name, programOf, productOf.andThen(Result::orElseThrow));
        entry.products().forEach(product -> diagnostics.addAll(product.warnings()));
        entries.put(name, entry);
      }
    }
  }

  /** Reports an asset's faults at a place that uses it. */
  private void blame(Place user, Result<Product> asset) {
    asset.diagnostics().stream()
        .map(each -> new Diagnostic(each.severity(), user, each.place() + ": " + each.message()))
        .forEach(diagnostics::add);
  }

  <T> Optional<T> take(Result<T> result) {
    diagnostics.addAll(result.diagnostics());
    return result.value();
  }
}
