package dev.noodler.review.survey;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * A material that has been read.
 *
 * @param graph with the nodes of its ancestors, and with every override applied
 * @param builder compiles it anew
 */
record Source(MaterialLibrary library, Graph graph, Supplier<Build> builder) {
  static final CompileOptions OPTIONS = CompileOptions.of(Target.VULKAN);

  /** That of a file which holds the graph {@code own}. */
  static Source of(MaterialLibrary library, Path file, Graph own, Graph whole) {
    return new Source(library, whole, () -> library.build(file, own, OPTIONS));
  }
}
