package dev.noodler.exchange.materialx.library;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.exchange.materialx.translate.Translator.Translated;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.FormatVersions;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Documents that have been read, and the files that they will become in a folder. */
public final class Import {
  private final Path folder;
  private final List<Material> materials;
  private final List<ImageShelf.Copy> images;
  private final List<Diagnostic> diagnostics;

  /** What to do where another file has a material's name. An identical one is no obstacle. */
  public enum OnClash {
    REFUSE,
    REPLACE,
    KEEP_BOTH
  }

  private record Found(Path document, String stem, Graph graph) {}

  private record Material(Path file, String text, State state) {}

  private enum State {
    NEW,
    SAME,
    CLASH
  }

  private Import(
      Path folder,
      List<Material> materials,
      List<ImageShelf.Copy> images,
      List<Diagnostic> diagnostics) {
    this.folder = folder;
    this.materials = materials;
    this.images = images;
    this.diagnostics = diagnostics;
  }

  /**
   * Reads documents, and writes nothing. What fails is left out, and the rest goes on.
   *
   * @param layout places a graph's nodes
   */
  public static Import plan(List<Path> documents, Path folder, UnaryOperator<Graph> layout) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    ImageShelf shelf = new ImageShelf(folder);
    List<Found> found = new ArrayList<>();
    for (Path document : new LinkedHashSet<>(documents)) {
      Result<List<Translated>> read = MaterialX.read(document);
      for (Translated subject : read.value().orElse(List.of())) {
        Result<Graph> graph =
            subject.graph().flatMap(made -> shelf.shelve(Presentation.of(subject)));
        problems.addAll(graph.diagnostics());
        String stem = SafeNames.stem(subject.path(), "material");
        graph.value().ifPresent(made -> found.add(new Found(document, stem, layout.apply(made))));
      }
      problems.addAll(read.diagnostics());
    }
    return new Import(
        folder, named(found, new Listing(folder)), shelf.copies(), List.copyOf(problems));
  }

  /** A name that several documents use is told apart by the document's, and then by a number. */
  private static List<Material> named(List<Found> found, Listing present) {
    Map<String, Set<Path>> users =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    each -> SafeNames.key(each.stem()),
                    Collectors.mapping(Found::document, Collectors.toSet())));
    Set<String> taken = new HashSet<>();
    List<Material> materials = new ArrayList<>();
    for (Found each : found) {
      boolean shared = users.getOrDefault(SafeNames.key(each.stem()), Set.of()).size() > 1;
      String prefix = shared ? SafeNames.stem(Folders.stem(each.document()), "document") + "_" : "";
      String name = claim(prefix + each.stem(), taken);
      materials.add(material(present.resolve(name), GraphFiles.format(each.graph())));
    }
    return materials;
  }

  private static String claim(String stem, Set<String> taken) {
    return SafeNames.numbered(stem, GraphFiles.EXTENSION)
        .filter(name -> taken.add(SafeNames.key(name)))
        .findFirst()
        .orElseThrow();
  }

  private static Material material(Path file, String text) {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return new Material(file, text, State.NEW);
    }
    // Version control may have changed the line ends.
    boolean same =
        Files.isRegularFile(file)
            && TextFiles.read(file)
                .value()
                .filter(old -> old.replace("\r\n", "\n").equals(text))
                .isPresent();
    return new Material(file, text, same ? State.SAME : State.CLASH);
  }

  /** What was approximated, dropped or wrong in the documents, each thing once. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The files that have the name of a material, and other content. */
  public List<Path> clashes() {
    return materials.stream()
        .filter(each -> each.state() == State.CLASH)
        .map(Material::file)
        .toList();
  }

  /**
   * Writes the images and then the materials, and gives the latter's files. A refusal writes
   * nothing.
   */
  public Result<List<Path>> write(OnClash onClash) {
    List<Material> all = onClash == OnClash.KEEP_BOTH ? apart() : materials;
    List<Diagnostic> problems = new ArrayList<>(obstacles(all, onClash));
    // The first failure ends it, since a full disk or a closed folder would fail all the rest.
    for (int i = 0; i < images.size() && problems.isEmpty(); i++) {
      problems.addAll(images.get(i).make().diagnostics());
    }
    for (int i = 0; i < all.size() && problems.isEmpty(); i++) {
      problems.addAll(save(all.get(i)).diagnostics());
    }
    return Result.unlessErrors(problems, () -> all.stream().map(Material::file).toList());
  }

  private static Result<Path> save(Material material) {
    return switch (material.state()) {
      case NEW -> AtomicFiles.create(material.file(), material.text());
      case SAME -> Result.of(material.file());
      case CLASH -> AtomicFiles.write(material.file(), material.text());
    };
  }

  /** The materials, with a number on each that clashes. */
  private List<Material> apart() {
    Listing present = new Listing(folder);
    Set<String> taken = new HashSet<>();
    materials.forEach(each -> taken.add(SafeNames.key(String.valueOf(each.file().getFileName()))));
    List<Material> all = new ArrayList<>();
    for (Material each : materials) {
      Material moved = each;
      while (moved.state() == State.CLASH) {
        moved = material(present.resolve(claim(Folders.stem(each.file()), taken)), each.text());
      }
      all.add(moved);
    }
    return all;
  }

  private List<Diagnostic> obstacles(List<Material> all, OnClash onClash) {
    List<Diagnostic> found = new ArrayList<>();
    (images.isEmpty() ? Stream.of(folder) : Stream.of(folder, folder.resolve(ImageShelf.FOLDER)))
        .filter(path -> Files.exists(path) && !Files.isDirectory(path))
        .forEach(
            path ->
                found.add(Diagnostic.error(path, "is a file, where the import needs a folder.")));
    for (Material each : all) {
      if (each.state() != State.CLASH) {
        continue;
      }
      Optional<Diagnostic> newer = FormatVersions.refusalToReplace(each.file(), GraphFiles.FORMAT);
      if (newer.isPresent()) {
        found.add(newer.get());
      } else if (onClash == OnClash.REFUSE) {
        found.add(
            Diagnostic.error(
                each.file(),
                "exists with other content, so nothing is imported. Choose another folder, or replace it with --force."));
      } else if (!Files.isRegularFile(each.file()) || !Files.isWritable(each.file())) {
        found.add(
            Diagnostic.error(
                each.file(),
                "is read-only or no ordinary file, so nothing is imported. Make it writable, or move it."));
      }
    }
    return found;
  }
}
