package dev.noodler.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeedsTest {
  @TempDir Path folder;

  @Test
  void aGraphNeedsItsAncestorsTheirTexturesAndWhatItsNodesInclude() throws IOException {
    Path top = folder.toRealPath();
    Files.createDirectory(top.resolve("own"));
    AtomicFiles.write(top.resolve("base/nodes/a.cg"), "#include \"../../common/a.h\"");
    AtomicFiles.write(top.resolve("common/a.h"), "#include \"b.h\"\n#include \"a.h\"");
    GraphFiles.save(
        Samples.graph("'parameters': {'map': {'type': 'sampler2D', 'default': '../maps/a.png'}}"),
        top.resolve("base/parent.noodle"));

    Needs needs =
        Needs.of(
            top.resolve("own/child.noodle"), Samples.graph("'parent': '../base/parent.noodle'"));

    assertThat(
            Stream.of(
                    "base/parent.noodle",
                    "base/lighting.cg",
                    "common/b.h",
                    "maps",
                    "own/nodes",
                    "base/nodes/gone.cg")
                .map(top::resolve))
        .allMatch(needs::includes);
    assertThat(Stream.of("base/other.noodle", "maps/b.png", "own/child.noodle").map(top::resolve))
        .noneMatch(needs::includes);
  }
}
