package dev.noodler.ui.clipboard;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.node.Subgraph;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.document.Definitions;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Copies subgraphs and Cg files from one library's folder of nodes to another's. It replaces no
 * file and no node, so the materials that are there already stay as they are.
 */
public final class Porter {
  private static final int MOST_SPARE_FOLDERS = 20;

  private final MaterialLibrary source;
  private final MaterialLibrary target;
  private final Home.Kind kind;
  private final Path from;
  private final Path to;

  /** Whether the target has each type that has been asked for. */
  private final Map<String, Boolean> present = new HashMap<>();

  /** The types that the copied files define, asked for or not. */
  private final Set<String> arrived = new HashSet<>();

  private final List<Path> copied = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  private Porter(Path sourceRoot, Path targetRoot, Home.Kind kind) {
    source = MaterialLibrary.of(sourceRoot);
    target = MaterialLibrary.of(targetRoot);
    this.kind = kind;
    from = source.nodeFile("");
    to = target.nodeFile("");
  }

  /** None if a file and a home share their library, or the file's is not on this machine. */
  public static Optional<Porter> between(Path file, Home home) {
    Path sourceRoot = TexturePaths.real(MaterialLibrary.rootOf(file));
    Path targetRoot = TexturePaths.real(home.library().root());
    return sourceRoot.equals(targetRoot) || !Files.isDirectory(sourceRoot)
        ? Optional.empty()
        : Optional.of(new Porter(sourceRoot, targetRoot, home.kind()));
  }

  /** Copies a node type with all that it needs, and tells whether the target has it now. */
  public boolean bring(String type) {
    Boolean known = present.get(type);
    if (known == null) {
      known = arrived.contains(type) || fetch(type);
      present.put(type, known);
    }
    return known;
  }

  /** The files that it has made. */
  public List<Path> copied() {
    return List.copyOf(copied);
  }

  /** What was not copied, and why. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  boolean hasCopied() {
    return !copied.isEmpty();
  }

  /** What was copied, and what was not and why. */
  String news() {
    String names =
        copied.stream()
            .map(file -> TexturePaths.relative(target.root(), file))
            .collect(joining(", "));
    return ((hasCopied() ? "Copied into this library: " + names + ". " : "")
            + String.join(" ", remarks))
        .strip();
  }

  private boolean fetch(String type) {
    Optional<Path> file = Definitions.fileOf(source, type);
    if (target.nodes().find(type).isPresent()) {
      if (file.isPresent() && !textOf(file).equals(textOf(Definitions.fileOf(target, type)))) {
        remarks.add("This library has its own " + type + ", which is used instead.");
      }
      return true;
    }
    if (file.isEmpty()) {
      return refuse(type, "it is missing or broken where it came from.");
    }
    if (kind != Home.Kind.FILE) {
      remarks.add(
          "Save the material in a library and paste again, to bring the nodes' files along.");
      return false;
    }
    if (source.nodes().find(type).orElseThrow() instanceof Subgraph) {
      for (Node inner : GraphFiles.load(file.get()).value().orElse(Graph.EMPTY).nodes().values()) {
        if (!bring(inner.type())) {
          return refuse(type, "it needs " + inner.type() + ".");
        }
      }
    }
    Result<Parcel> parcel = Parcel.read(from, file.get());
    return parcel.isOk() ? deliver(type, parcel.orElseThrow()) : refuse(type, parcel);
  }

  private boolean deliver(String type, Parcel parcel) {
    Optional<Path> folder = folders().filter(parcel::fitsIn).findFirst();
    if (folder.isEmpty()) {
      return refuse(type, "other files are in its way.");
    }
    List<Path> missing = parcel.missingFrom(folder.get());
    List<String> defined =
        missing.stream()
            .flatMap(way -> Definitions.in(source, from.resolve(way)).stream())
            .toList();
    for (String name : defined) {
      if (arrived.contains(name) || target.nodes().find(name).isPresent()) {
        return refuse(type, "it comes with a node " + name + ", and this library has one.");
      }
    }
    for (Path way : missing) {
      if (!TexturePaths.real(folder.get().resolve(way)).startsWith(TexturePaths.real(to))) {
        return refuse(type, "a link would lead " + way + " out of this library.");
      }
    }
    for (Path way : missing) {
      Result<Path> made =
          AtomicFiles.create(folder.get().resolve(way), requireNonNull(parcel.texts().get(way)));
      if (!made.isOk()) {
        return refuse(type, made);
      }
      copied.add(made.orElseThrow());
    }
    arrived.addAll(defined);
    return true;
  }

  /** The folder of nodes, and then some in it for files whose names are taken there. */
  private Stream<Path> folders() {
    return Stream.concat(
        Stream.of(to),
        IntStream.rangeClosed(1, MOST_SPARE_FOLDERS)
            .mapToObj(number -> to.resolve("pasted" + (number == 1 ? "" : number))));
  }

  private boolean refuse(String type, Result<?> failure) {
    Diagnostic why = failure.diagnostics().get(0);
    return refuse(type, why.place() + " " + why.message());
  }

  private boolean refuse(String type, String why) {
    remarks.add(type + " was not copied: " + why);
    return false;
  }

  private static Optional<String> textOf(Optional<Path> file) {
    return file.flatMap(path -> TextFiles.read(path).value());
  }
}
