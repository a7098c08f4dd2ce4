package dev.noodler.review.survey;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.nodes.library.CgSources;
import dev.noodler.nodes.library.LibraryLighting;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.cache.Key;
import dev.noodler.review.cache.Noodler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Digests of what a material's figures depend on besides its own graph. */
final class Ingredients {
  private static final String CG = ".cg";

  private Ingredients() {}

  /** This build of Noodler, and a library's nodes and lighting with all that they include. */
  static Key of(Path root) {
    List<String> parts = new ArrayList<>(List.of(Noodler.BUILD.hex()));
    Path whole = root.toAbsolutePath().normalize();
    List<Path> files = new ArrayList<>(List.of(whole.resolve(LibraryLighting.FILE)));
    for (String extension : List.of(CG, GraphFiles.EXTENSION)) {
      Folders.find(MaterialLibrary.nodesOf(whole), extension).value().ifPresent(files::addAll);
    }
    for (Path file : files) {
      Optional<String> text = TextFiles.read(file).value();
      // Relative names let a copy of the library, such as a baseline, share the figures.
      parts.add(whole.relativize(file).toString());
      parts.add(
          text.map(found -> "read " + found).orElse(Files.exists(file) ? "unreadable" : "absent"));
      if (Folders.hasExtension(file, CG) && text.orElse("").contains("include")) {
        addIncludes(new CgSource(file.toString(), text.orElseThrow()), parts);
      }
    }
    return Key.of(parts);
  }

  /** Only the front end knows which files a source includes, and they may be anywhere. */
  private static void addIncludes(CgSource source, List<String> parts) {
    CgFile.parse(
        source,
        (from, path) -> {
          Result<CgSource> included = CgSources.ON_DISK.find(from, path);
          parts.add(included.value().map(found -> "included " + found.text()).orElse("absent"));
          return included;
        });
  }
}
