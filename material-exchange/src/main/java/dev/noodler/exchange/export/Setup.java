package dev.noodler.exchange.export;

import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Keywords;
import dev.noodler.presets.library.MaterialLibrary;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an export needs to know before it starts. */
public final class Setup {
  private Setup() {}

  /** What is wrong in the export settings of the library with this root, for any target. */
  public static List<Diagnostic> check(Path root) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    for (Destination target : Destination.values()) {
      problems.addAll(settings(root, target, target.newFormat()).diagnostics());
    }
    return List.copyOf(problems);
  }

  /** The folders in which a new file can change an export: it may be a material, or a node. */
  public static Set<Path> folders(Request request) {
    Path root = MaterialLibrary.rootOf(request.source());
    Set<Path> folders = new LinkedHashSet<>(List.of(root));
    Path out = request.out().toAbsolutePath().normalize();
    Set<Path> seen = new HashSet<>();
    Deque<Path> left = new ArrayDeque<>(List.of(MaterialLibrary.nodesOf(root), request.source()));
    while (!left.isEmpty()) {
      Path folder = left.remove();
      try (DirectoryStream<Path> inner = Files.newDirectoryStream(folder, Setup::isShownFolder)) {
        if (seen.add(folder.toRealPath())) {
          folders.add(folder);
          inner.forEach(left::add);
          left.removeIf(each -> each.toAbsolutePath().normalize().equals(out));
        }
      } catch (IOException e) {
        // No folder, or one that the export itself has reported.
        folders.remove(folder);
      }
    }
    return folders;
  }

  static Result<ExportSettings> settings(Request request, Format format) {
    return Files.exists(request.source())
        ? settings(MaterialLibrary.rootOf(request.source()), request.target(), format)
        : Result.failure(Diagnostic.error(request.source(), "there is no such file or folder."));
  }

  static Diagnostic unwritable(Request request, IOException e) {
    String file =
        e instanceof FileSystemException system && system.getFile() != null
            ? system.getFile()
            : request.out().toString();
    return Diagnostic.error(
        new Place.InFile(file), "the export cannot be written: " + AtomicFiles.explain(e));
  }

  private static Result<ExportSettings> settings(Path root, Destination target, Format format) {
    return ExportSettings.load(
        root, Keywords.of(target), Destination.keywords(), format::configure);
  }

  private static boolean isShownFolder(Path path) {
    return !String.valueOf(path.getFileName()).startsWith(".") && Files.isDirectory(path);
  }
}
