package dev.noodler.exchange.source;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.MaterialLibrary;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The folders that a library may take files from: its own, and its {@code assetRoots}. */
public final class Roots {
  private final Path library;
  private final List<Path> roots;
  private final Map<Path, Path> real = new ConcurrentHashMap<>();

  Roots(Path library, List<Path> further) {
    this.library = library;
    this.roots = Stream.concat(Stream.of(library), further.stream()).map(this::real).toList();
  }

  /** Every one, with links followed. */
  public List<Path> folders() {
    return roots;
  }

  /** The error, if a file that something uses lies outside them all, also by way of a link. */
  Optional<Diagnostic> refusal(Place user, Path file) {
    Path found = real(file);
    return roots.stream().anyMatch(found::startsWith)
        ? Optional.empty()
        : Optional.of(
            Diagnostic.error(
                user,
                "it uses "
                    + found
                    + ", which is outside the library. Move that into the library, or add its folder to \"assetRoots\" in "
                    + MaterialLibrary.settingsOf(library)
                    + "."));
  }

  /** A file's path from the library's root, the same on every system. */
  public String nameOf(Path file) {
    return library
        .toAbsolutePath()
        .normalize()
        .relativize(file.toAbsolutePath().normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }

  private Path real(Path file) {
    return real.computeIfAbsent(file, Folders::identity);
  }
}
