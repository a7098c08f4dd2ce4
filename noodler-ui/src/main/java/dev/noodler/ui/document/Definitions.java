package dev.noodler.ui.document;

import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Which of a library's files defines which node type. */
public final class Definitions {
  private Definitions() {}

  /** None for a type that is built in, unknown or broken. */
  public static Optional<Path> fileOf(MaterialLibrary library, String type) {
    NodeDefinition definition = library.nodes().find(type).orElse(null);
    if (definition instanceof Subgraph subgraph) {
      return Optional.of(subgraph.file());
    }
    return definition instanceof CgNode function
        ? Optional.of(Path.of(function.place().file()))
            .filter(Path::isAbsolute)
            .filter(library::isNodeFile)
        : Optional.empty();
  }

  /** The types that a file defines. */
  public static List<String> in(MaterialLibrary library, Path file) {
    return library.nodes().names().stream()
        .filter(type -> fileOf(library, type).filter(file::equals).isPresent())
        .toList();
  }
}
