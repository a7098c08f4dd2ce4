package dev.noodler.exchange.materialx.library;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Sha256;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finds each image its place in a library. Equal images share one. An image that is there is never
 * replaced, since other materials may use it: the new one takes a number.
 */
final class ImageShelf {
  static final String FOLDER = "textures";

  private final Path folder;
  private final Listing present;
  private final Map<Path, Result<String>> placed = new HashMap<>();
  private final Map<String, Path> byDigest = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Copy> copies = new ArrayList<>();

  /** An image that the library does not have yet. */
  record Copy(Path from, Path to) {
    Result<Path> make() {
      try {
        return AtomicFiles.create(to, Files.readAllBytes(from));
      } catch (IOException e) {
        return unreadable(from, e);
      }
    }
  }

  ImageShelf(Path folder) {
    this.folder = folder;
    this.present = new Listing(folder.resolve(FOLDER));
  }

  List<Copy> copies() {
    return List.copyOf(copies);
  }

  /** The graph with its images named from the library's folder. */
  Result<Graph> shelve(Graph graph) {
    List<Diagnostic> problems = new ArrayList<>();
    Map<String, Parameter> parameters = new LinkedHashMap<>(graph.parameters());
    parameters.replaceAll(
        (name, parameter) -> {
          if (!(parameter instanceof Parameter.Texture texture) || texture.path().isEmpty()) {
            return parameter;
          }
          Result<String> path = placed.computeIfAbsent(Path.of(texture.path()), this::place);
          problems.addAll(path.diagnostics());
          return texture.withPath(path.value().orElse(""));
        });
    return Result.unlessErrors(problems, () -> graph.withParameters(parameters));
  }

  private Result<String> place(Path image) {
    try {
      Path real = image.toRealPath();
      if (Files.isDirectory(folder) && real.startsWith(folder.toRealPath())) {
        return Result.of(withSlashes(folder.toRealPath().relativize(real)));
      }
      Path copy = byDigest.computeIfAbsent(Sha256.of(image), digest -> claim(image));
      return Result.of(FOLDER + "/" + copy.getFileName());
    } catch (IOException e) {
      return unreadable(image, e);
    }
  }

  private Path claim(Path image) {
    String stem = Folders.stem(image);
    String extension = String.valueOf(image.getFileName()).substring(stem.length());
    String name =
        SafeNames.numbered(SafeNames.stem(stem, "image"), extension.toLowerCase(Locale.ROOT))
            .filter(each -> !taken.contains(SafeNames.key(each)))
            .filter(each -> !present.has(each) || isSame(image, present.resolve(each)))
            .findFirst()
            .orElseThrow();
    taken.add(SafeNames.key(name));
    if (!present.has(name)) {
      copies.add(new Copy(image, present.resolve(name)));
    }
    return present.resolve(name);
  }

  private static boolean isSame(Path image, Path other) {
    try {
      return Files.isRegularFile(other) && Files.mismatch(image, other) < 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static <T> Result<T> unreadable(Path image, IOException e) {
    return Result.failure(Diagnostic.error(image, "cannot be read: " + TextFiles.reason(e) + "."));
  }
}
