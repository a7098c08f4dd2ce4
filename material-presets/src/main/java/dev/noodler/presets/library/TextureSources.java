package dev.noodler.presets.library;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the graphs that may bake a library's images. Those that exist for nothing else are kept in
 * folders named {@code .source}, which everything but baking passes over.
 */
public final class TextureSources {
  private static final String FOLDER = ".source";

  private TextureSources() {}

  /** Every graph in and below a folder: those in {@code .source} folders, and then the others. */
  public static Result<List<Path>> in(Path folder) {
    List<Path> hidden = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (inner.equals(folder) || !String.valueOf(inner.getFileName()).startsWith(".")) {
              return FileVisitResult.CONTINUE;
            }
            if (inner.endsWith(FOLDER)) {
              hidden.add(inner);
            }
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            // The search for the graphs themselves reports it.
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(folder, "cannot be read: " + TextFiles.reason(e) + "."));
    }
    List<Result<List<Path>>> found =
        Stream.concat(hidden.stream().sorted(), Stream.of(folder))
            .map(each -> Folders.find(each, GraphFiles.EXTENSION))
            .toList();
    return Result.unlessErrors(
        found.stream().flatMap(each -> each.diagnostics().stream()).toList(),
        () -> found.stream().flatMap(each -> each.orElseThrow().stream()).toList());
  }
}
