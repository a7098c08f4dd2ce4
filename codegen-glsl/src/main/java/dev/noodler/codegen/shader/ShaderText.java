package dev.noodler.codegen.shader;

import java.util.List;
import java.util.Optional;

/**
 * One generated file.
 *
 * @param extension what follows the file's stem, such as {@code frag}
 * @param lineNodes for each line, the id of the node that it came from, or an empty string
 */
public record ShaderText(String extension, String text, List<String> lineNodes) {
  public ShaderText {
    lineNodes = List.copyOf(lineNodes);
  }

  /** The node that a line came from. Lines count from 1. */
  public Optional<String> nodeAt(int line) {
    return line < 1 || line > lineNodes.size()
        ? Optional.empty()
        : Optional.of(lineNodes.get(line - 1)).filter(id -> !id.isEmpty());
  }
}
