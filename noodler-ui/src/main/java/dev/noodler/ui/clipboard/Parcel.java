package dev.noodler.ui.clipboard;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Includes;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A node's file with all that it includes, which must stay in the same places relative to it.
 *
 * @param texts by the way to each file from the folder of nodes
 */
record Parcel(Map<Path, String> texts) {
  /** Reads a file and its includes, unless one is anything but a node file in {@code nodes}. */
  static Result<Parcel> read(Path nodes, Path main) {
    Map<Path, String> texts = new LinkedHashMap<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(main));
    while (!waiting.isEmpty()) {
      Path file = waiting.removeFirst().normalize();
      Path real = TexturePaths.real(file);
      if (!file.startsWith(nodes)
          || !real.startsWith(TexturePaths.real(nodes))
          || !isNodeFile(file)
          || !isNodeFile(real)) {
        return Result.failure(
            Diagnostic.error(file, "is not a node file in the nodes folder of its library."));
      }
      Result<String> text = TextFiles.read(file).in(file);
      if (!text.isOk()) {
        return Result.failure(text.diagnostics());
      }
      if (texts.put(nodes.relativize(file), text.orElseThrow()) == null && FileKind.isCg(file)) {
        waiting.addAll(Includes.of(file, text.orElseThrow()));
      }
    }
    return Result.of(new Parcel(texts));
  }

  /** Whether each file is either missing from a folder, or the same there. */
  boolean fitsIn(Path folder) {
    return texts.entrySet().stream()
        .allMatch(
            each -> {
              Path file = folder.resolve(each.getKey());
              return isFree(file)
                  || TextFiles.read(file).value().equals(Optional.of(each.getValue()));
            });
  }

  /** The ways to the files that a folder lacks. */
  List<Path> missingFrom(Path folder) {
    return texts.keySet().stream().filter(way -> isFree(folder.resolve(way))).toList();
  }

  private static boolean isFree(Path file) {
    return !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static boolean isNodeFile(Path file) {
    return FileKind.isCg(file) || Folders.hasExtension(file, GraphFiles.EXTENSION);
  }
}
