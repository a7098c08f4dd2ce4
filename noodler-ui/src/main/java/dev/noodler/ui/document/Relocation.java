package dev.noodler.ui.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Rewrites the paths in a graph or an effect that goes from one file to another.
 *
 * @param copies for the files that go along, where each has gone
 */
public record Relocation(Path from, Path to, Map<Path, Path> copies)
    implements UnaryOperator<String> {
  @Override
  public String apply(String path) {
    Path before = from.resolveSibling("");
    Path after = to.resolveSibling("");
    return EffectPaths.resolve(from, path)
        .map(copies::get)
        .map(copy -> TexturePaths.relative(after, copy))
        .orElseGet(() -> before.equals(after) ? path : TexturePaths.rebase(path, before, after));
  }
}
