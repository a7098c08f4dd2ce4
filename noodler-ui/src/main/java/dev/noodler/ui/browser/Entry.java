package dev.noodler.ui.browser;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

  boolean isCurrent() {
    return stamp == stampOf(file);
  }

  /** Every graph, effect and Cg file in and below a library's root. */
  static List<Path> filesIn(Path root) {
    Path nodes = root.resolve(NewFiles.NODES);
    Stream<Path> cg =
        Files.isDirectory(nodes)
            ? Folders.find(nodes, "").value().orElse(List.of()).stream()
            : Stream.empty();
    return Stream.concat(
            Folders.find(root, "").value().orElse(List.of()).stream()
                .filter(
                    file ->
                        Folders.hasExtension(file, GraphFiles.EXTENSION)
                            || FileKind.isEffect(file)),
            cg.filter(FileKind::isCg))
        .toList();
  }

  static List<Path> imagesIn(Path root) {
    return Folders.find(root, "").value().orElse(List.of()).stream()
        .filter(file -> ImageClips.isImage(file.toString()))
        .toList();
  }

  static Entry of(Path root, Path file) {
    String folder =
        root.relativize(requireNonNull(file.getParent()))
            .toString()
            .replace(java.io.File.separatorChar, '/');
    long stamp = stampOf(file);
    if (FileKind.isCg(file)) {
      return new Entry(file, folder, FileKind.CG, "", stamp);
    }
    if (ImageClips.isImage(file.toString())) {
      return new Entry(file, folder, FileKind.IMAGE, "", stamp);
    }
    if (FileKind.isEffect(file)) {
      Result<Effect> effect = EffectFiles.load(file);
      return new Entry(
          file,
          folder,
          FileKind.EFFECT,
          effect
              .value()
              .map(found -> found.get(Effect.HELP))
              .orElseGet(() -> effect.diagnostics().get(0).message()),
          stamp);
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

  /** With the length, since some file systems keep times only to a second or two. */
  private static long stampOf(Path file) {
    return 31 * file.toFile().lastModified() + file.toFile().length();
  }
}
