package dev.noodler.presets.library;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.nodes.library.CgSources;
import dev.noodler.nodes.library.LibraryLighting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a library's own nodes and lighting are made from. */
public final class NodeFiles {
  private static final String CG = ".cg";

  private NodeFiles() {}

  /** Its lighting, whether or not that exists, and then its Cg files and its subgraphs. */
  public static List<Path> of(Path root) {
    List<Path> files = new ArrayList<>(List.of(LibraryLighting.fileIn(root)));
    for (String extension : List.of(CG, GraphFiles.EXTENSION)) {
      Folders.find(MaterialLibrary.nodesOf(root), extension).value().ifPresent(files::addAll);
    }
    return files;
  }

  /**
   * What one of them includes, at any depth, whether or not it is there. The paths are not
   * normalised, since {@code link/..} may be anywhere.
   */
  public static List<Path> includedBy(Path file) {
    boolean isCg = Files.isRegularFile(file) && Folders.hasExtension(file, CG);
    String text = isCg ? TextFiles.read(file).value().orElse("") : "";
    List<Path> files = new ArrayList<>();
    // Only the front end knows which files a source includes.
    if (text.contains("include")) {
      CgFile.parse(
          new CgSource(file.normalize().toString(), text),
          (from, path) -> {
            CgSources.fileOf(from, path).ifPresent(files::add);
            return CgSources.ON_DISK.find(from, path);
          });
    }
    return files;
  }
}
