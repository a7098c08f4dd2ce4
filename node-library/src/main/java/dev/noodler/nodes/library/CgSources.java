package dev.noodler.nodes.library;

import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AssetPaths;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cg as an editor needs it: the built-in files, and a library's files before they are saved. */
public final class CgSources {
  /** Finds what a file on disk includes. */
  public static final CgSource.Includes ON_DISK = UserNodes::include;

  private CgSources() {}

  /** The file that an include in the source {@code from} names, if it is a file name at all. */
  public static Optional<Path> fileOf(String from, String include) {
    try {
      return Optional.of(AssetPaths.resolveSibling(Path.of(from), include));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The built-in file that messages and places call by this name, if there is one. */
  public static Optional<CgSource> builtIn(String name) {
    return name.startsWith(BuiltInNodes.FOLDER) && name.endsWith(".cg")
        ? BuiltInNodes.source(name.substring(BuiltInNodes.FOLDER.length())).value()
        : Optional.empty();
  }

  /** What a library's lighting may use without including it. */
  public static String lightingPrelude() {
    return BuiltInNodes.source("lighting/surface.cg").orElseThrow().text();
  }

  /** What would be wrong in a file of nodes if it held this text. */
  public static List<Diagnostic> checkNodes(CgSource source) {
    List<Diagnostic> problems = new ArrayList<>();
    UserNodes.nodesOf(source, problems);
    return problems.stream().distinct().toList();
  }

  /** What would be wrong in a library's lighting if it held this text. */
  public static List<Diagnostic> checkLighting(CgSource source) {
    return LibraryLighting.compile(source, Path.of(source.name())).diagnostics();
  }
}
