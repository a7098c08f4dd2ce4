package dev.noodler.review.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies one folder of a commit, with what its files name elsewhere in it. The rest of a game's
 * repository may be far too large to copy. Links become copies, so nothing is written through one.
 */
final class Extraction {
  private static final List<String> SOURCES = List.of(".noodle", ".effect", ".cg", ".cginc", ".h");
  private static final List<String> LIBRARY = List.of("noodler.json", "lighting.cg", "nodes");
  private static final Pattern QUOTED_FILE = Pattern.compile("\"([^\"\n]{1,1024}\\.\\w{1,8})\"");
  private static final int MOST_LINKS = 8;

  private final Commit commit;
  private final Path top;
  private final Set<Path> asked = new HashSet<>();
  private final Deque<Path> wanted = new ArrayDeque<>();
  private final List<String> missed = new ArrayList<>();

  private Extraction(Commit commit, Path top) {
    this.commit = commit;
    this.top = top;
  }

  /**
   * Copies into {@code top}, which stands for the top of the repository.
   *
   * @return the submodules and links that the commit does not hold the contents of
   */
  static List<String> copy(Commit commit, Path top, Path folder) throws IOException {
    Extraction extraction = new Extraction(commit, top);
    extraction.want(folder);
    extraction.wantLibraryOf(folder);
    while (!extraction.wanted.isEmpty()) {
      Path next = extraction.wanted.remove();
      extraction.copy(next, next, 0);
    }
    return extraction.missed.stream().distinct().toList();
  }

  private void want(Path path) {
    if (path.startsWith(top) && asked.add(path)) {
      commit.spellings(nameOf(path)).forEach(name -> resolve(top, name).ifPresent(wanted::add));
    }
  }

  /** A material needs the nodes of the nearest folder with settings, or else of its own. */
  private void wantLibraryOf(Path folder) {
    Path root =
        Stream.iterate(folder, each -> each != null && each.startsWith(top), Path::getParent)
            .filter(each -> !commit.spellings(nameOf(each.resolve(LIBRARY.get(0)))).isEmpty())
            .findFirst()
            .orElse(folder);
    LIBRARY.forEach(name -> want(root.resolve(name)));
  }

  private void copy(Path source, Path target, int links) throws IOException {
    for (Commit.Item item : commit.at(nameOf(source))) {
      Optional<Path> from = resolve(top, item.path()).filter(path -> path.startsWith(source));
      if (from.isEmpty()) {
        continue;
      }
      Path to = target.resolve(source.relativize(from.get()));
      if (item.isSubmodule()) {
        missed.add(item.path());
      } else if (item.isLink()) {
        follow(item, from.get(), to, links);
      } else if (!Files.exists(to)) {
        write(to, commit.read(item));
      }
    }
  }

  private void follow(Commit.Item link, Path from, Path to, int links) throws IOException {
    Optional<Path> goal =
        resolve(from.resolveSibling(""), new String(commit.read(link), UTF_8))
            .filter(path -> path.startsWith(top));
    if (goal.isEmpty()) {
      missed.add(link.path());
    } else if (links < MOST_LINKS && !from.startsWith(goal.get())) {
      copy(goal.get(), to, links + 1);
    }
  }

  private void write(Path file, byte[] bytes) throws IOException {
    Path folder = Files.createDirectories(file.resolveSibling(""));
    Files.write(file, bytes);
    if (SOURCES.stream().anyMatch(extension -> Folders.hasExtension(file, extension))) {
      wantLibraryOf(folder);
      String text = TextFiles.decode(bytes).value().orElse("");
      for (Matcher quoted = QUOTED_FILE.matcher(text); quoted.find(); ) {
        resolve(folder, AssetPaths.withSlashes(quoted.group(1))).ifPresent(this::want);
      }
    }
  }

  private String nameOf(Path path) {
    return top.relativize(path).toString().replace(File.separatorChar, '/');
  }

  private static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
