package dev.noodler.ui.browser;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A file of a library.
 *
 * @param folder the way to it from the library's root, with forward slashes; empty for the root
 * @param help its own, or why it cannot be read
 * @param stamp differs once the file has been written again
 */
public record Entry(Path file, String folder, FileKind kind, String help, long stamp) {
  public String name() {
    return Folders.stem(file);
  }

  /** Whether each word is somewhere in its name, its folder or its help. */
  boolean matches(String query) {
    String text = (folder + "/" + name() + " " + help).toLowerCase(Locale.ROOT);
    return Arrays.stream(query.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
  }

  /** Every graph and Cg file in and below a library's root, by folder and then by name. */
  static List<Entry> allIn(Path root) {
    Path nodes = root.resolve(NewFiles.NODES);
    Stream<Path> cg =
        Files.isDirectory(nodes)
            ? Folders.find(nodes, "").value().orElse(List.of()).stream()
            : Stream.empty();
    return Stream.concat(
            Folders.find(root, GraphFiles.EXTENSION).value().orElse(List.of()).stream(),
            cg.filter(FileKind::isCg))
        .map(file -> of(root, file))
        .sorted(
            Comparator.comparing(Entry::folder)
                .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static Entry of(Path root, Path file) {
    String folder =
        root.relativize(requireNonNull(file.getParent()))
            .toString()
            .replace(java.io.File.separatorChar, '/');
    long stamp = file.toFile().lastModified();
    if (FileKind.isCg(file)) {
      return new Entry(file, folder, FileKind.CG, "", stamp);
    }
    Result<Graph> graph = GraphFiles.load(file);
    return new Entry(
        file,
        folder,
        FileKind.of(
            file.startsWith(root.resolve(NewFiles.NODES)), graph.value().orElse(Graph.EMPTY)),
        graph.value().map(Graph::help).orElseGet(() -> graph.diagnostics().get(0).message()),
        stamp);
  }
}
