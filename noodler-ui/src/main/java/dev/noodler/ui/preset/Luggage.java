package dev.noodler.ui.preset;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.clipboard.Porter;
import dev.noodler.ui.document.Definitions;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Includes;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.document.Relocation;
import dev.noodler.ui.document.TexturePaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one file, and with it the presets' files that it needs. Each goes where it is among the
 * presets, but in the file's library. A copy that is there already is used again, and a name that
 * something else has gets a number. If anything fails, all that was made is removed.
 */
public final class Luggage {
  private static final int MOST_NAMED = 4;

  private final Path file;
  private final Path library;
  private final Map<Path, Graph> unsaved;
  private final Predicate<Path> isPreset;
  private final Map<Path, Path> copies = new HashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<Path> made = new ArrayList<>();
  private final List<Path> madeFolders = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  /** {@code unsaved} has the materials that are to be copied as their tabs show them, by file. */
  public Luggage(Path file, Map<Path, Graph> unsaved) {
    this(file, unsaved, Home::isPreset);
  }

  Luggage(Path file, Map<Path, Graph> unsaved, Predicate<Path> isPreset) {
    this.file = TexturePaths.withRealFolder(file);
    this.unsaved = unsaved;
    this.isPreset = isPreset;
    library = MaterialLibrary.rootOf(this.file);
  }

  public Path file() {
    return file;
  }

  /** Saves an open graph or effect, and returns what went wrong. */
  public List<Diagnostic> save(OpenFile<?> document) {
    Path from = document.home().file();
    List<Diagnostic> outcome =
        deliver(
            () -> {
              if (document instanceof Document material) {
                pack(from, material.graph(), file);
              } else if (document instanceof EffectDocument effect) {
                pack(from, effect.value());
              }
            },
            () -> document.saveAs(file, Map.copyOf(copies)));
    if (problems.isEmpty() || !from.equals(file) || isPreset.test(file)) {
      return outcome;
    }
    // There may be room for the work, if not for its images.
    remarks.clear();
    remarks.add("It still needs the presets: " + problems.get(0));
    return document.saveAs(file);
  }

  /** Saves the text of another Cg file, and returns what went wrong. */
  public List<Diagnostic> saveCg(Path from, String text) {
    return deliver(
        () -> packIncludes(from, text, file), () -> AtomicFiles.write(file, text).diagnostics());
  }

  /** Makes the file, which must be new, of a graph whose paths start from another. */
  public Result<Path> create(Path from, Graph graph) {
    return create(
        () -> pack(from, graph, file),
        () -> GraphFiles.format(TexturePaths.map(graph, new Relocation(from, file, copies))));
  }

  /** The same for an effect. */
  public Result<Path> create(Path from, Effect effect) {
    return create(
        () -> pack(from, effect),
        () -> EffectFiles.format(EffectPaths.map(effect, new Relocation(from, file, copies))));
  }

  private Result<Path> create(Runnable pack, Supplier<String> text) {
    return Result.unlessErrors(
        deliver(pack, () -> AtomicFiles.create(file, text.get()).diagnostics()), () -> file);
  }

  /** What came along and what did not, if there is anything to say. */
  public Optional<String> news() {
    String names =
        made.stream()
            .limit(MOST_NAMED)
            .map(each -> TexturePaths.relative(library, each))
            .collect(Collectors.joining(", "));
    String more = made.size() > MOST_NAMED ? " and " + (made.size() - MOST_NAMED) + " more" : "";
    String copied = made.isEmpty() ? "" : "Copied from the presets: " + names + more + ". ";
    return Optional.of((copied + String.join(" ", remarks)).strip()).filter(any -> !any.isEmpty());
  }

  private List<Diagnostic> deliver(Runnable pack, Supplier<List<Diagnostic>> write) {
    if (isPreset.test(file)) {
      return List.of(Home.amongPresets(file));
    }
    pack.run();
    List<Diagnostic> outcome = problems.isEmpty() ? write.get() : List.of(problems.get(0));
    if (Diagnostic.anyError(outcome)) {
      // Only an empty folder lets itself be deleted.
      Stream.concat(made.stream(), madeFolders.stream().sorted(Comparator.reverseOrder()))
          .forEach(each -> each.toFile().delete());
      made.clear();
    }
    return outcome;
  }

  private void pack(Path from, Effect effect) {
    EffectPaths.all(effect).forEach(path -> bring(from, path));
  }

  private void pack(Path from, Graph graph, Path to) {
    TexturePaths.map(
        graph,
        path -> {
          bring(from, path);
          return path;
        });
    if (isPreset.test(from)) {
      Porter.between(from, Home.of(to)).ifPresent(porter -> packNodes(from, graph, porter));
    }
  }

  private void packNodes(Path from, Graph graph, Porter porter) {
    MaterialLibrary source = MaterialLibrary.of(from);
    boolean whole =
        graph.nodes().values().stream()
            .map(Node::type)
            .filter(type -> Definitions.fileOf(source, type).isPresent())
            .allMatch(porter::bring);
    made.addAll(porter.copied());
    remarks.addAll(porter.remarks());
    if (!whole) {
      problems.add(Diagnostic.error(file, String.join(" ", porter.remarks())));
    }
  }

  /** Code is never rewritten, so what it includes must lie in the same places relative to it. */
  private void packIncludes(Path from, String text, Path to) {
    for (Path named : Includes.of(from, text)) {
      Path included = TexturePaths.withRealFolder(named);
      if (isPreset.test(included) && visited.add(included)) {
        Path copy = to.resolveSibling(from.resolveSibling("").relativize(included)).normalize();
        TextFiles.read(included)
            .value()
            .ifPresent(
                code -> {
                  if (!TextFiles.read(copy).value().equals(Optional.of(code))) {
                    make(copy, code.getBytes(StandardCharsets.UTF_8));
                  }
                  packIncludes(included, code, copy);
                });
      }
    }
  }

  /** A path that leads to nothing stays as it is, for the problem list to tell of. */
  private void bring(Path from, String path) {
    EffectPaths.resolve(from, path)
        .filter(found -> problems.isEmpty() && Files.isRegularFile(found) && isPreset.test(found))
        // A link of the user's own to a preset is theirs to keep.
        .filter(found -> isPreset.test(requireNonNull(found.getParent())))
        .filter(visited::add)
        .ifPresent(this::copy);
  }

  private void copy(Path preset) {
    Path place = library.resolve(MaterialLibrary.rootOf(preset).relativize(preset));
    Result<byte[]> content =
        Folders.hasExtension(preset, GraphFiles.EXTENSION)
            ? rewritten(preset, place)
            : bytesOf(preset);
    if (!content.isOk()) {
      problems.addAll(content.diagnostics());
    } else if (problems.isEmpty()) {
      copies.put(preset, settle(place, content.orElseThrow()));
    }
  }

  private Result<byte[]> rewritten(Path preset, Path place) {
    return Optional.ofNullable(unsaved.get(preset))
        .map(Result::of)
        .orElseGet(() -> GraphFiles.load(preset))
        .map(
            graph -> {
              pack(preset, graph, place);
              Graph moved = TexturePaths.map(graph, new Relocation(preset, place, copies));
              return GraphFiles.format(moved).getBytes(StandardCharsets.UTF_8);
            });
  }

  /** The first of {@code a.png}, {@code a-2.png} and so on that holds the content, or now does. */
  private Path settle(Path place, byte[] content) {
    String stem = Folders.stem(place);
    String extension = String.valueOf(place.getFileName()).substring(stem.length());
    for (int number = 1; ; number++) {
      Path name = number == 1 ? place : place.resolveSibling(stem + "-" + number + extension);
      if (name.equals(file)) {
        continue;
      }
      if (!Files.exists(name, LinkOption.NOFOLLOW_LINKS)
          || isPreset.test(name.resolveSibling(""))) {
        make(name, content);
        return name;
      }
      if (!isPreset.test(name)
          && bytesOf(name).value().filter(there -> Arrays.equals(there, content)).isPresent()) {
        return name;
      }
    }
  }

  private void make(Path copy, byte[] content) {
    if (isPreset.test(copy)) {
      problems.add(Home.amongPresets(copy));
      return;
    }
    for (Path up = copy.getParent(); up != null && Files.notExists(up); up = up.getParent()) {
      madeFolders.add(up);
    }
    Result<Path> written = AtomicFiles.create(copy, content);
    written.value().ifPresent(made::add);
    problems.addAll(written.diagnostics());
  }

  private static Result<byte[]> bytesOf(Path file) {
    try {
      return Result.of(Files.readAllBytes(file));
    } catch (IOException e) {
      return Result.failure(Diagnostic.error(file, "cannot be read: " + TextFiles.reason(e) + "."));
    }
  }
}
