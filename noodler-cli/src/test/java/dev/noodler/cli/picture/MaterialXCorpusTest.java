package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.exchange.materialx.library.Import;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * MaterialX's own examples and tests. Every document is imported and compiled, and a few graphs are
 * drawn; with {@code -Dnoodler.corpus=all}, each is laid out, and drawn on the sphere and the quad.
 */
class MaterialXCorpusTest {
  private static final boolean ALL = "all".equals(System.getProperty("noodler.corpus"));
  private static final int ONE_DRAWN_IN = 40;
  private static final int SIZE = ALL ? 64 : 16;

  /** The warnings of a node that has no translation at all. */
  private static final List<String> LOSSES =
      List.of("is no node that Noodler knows", "has no node graph, only source code");

  @TempDir Path folder;
  private int graphs;

  @Test
  void nineDocumentsInTenImportCheckAndRenderWithNoNan() {
    String root = System.getenv("NOODLER_MATERIALX");
    assumeTrue(root != null, "Skipped: NOODLER_MATERIALX does not name a MaterialX folder");
    List<Path> documents = Folders.find(Path.of(root), MaterialX.EXTENSION).orElseThrow();
    Map<Path, List<String>> failed = new TreeMap<>();
    try (Renderer renderer = Renderer.open().orElseThrow()) {
      for (Path document : documents) {
        Path out = folder.resolve(documents.indexOf(document) + "-" + Folders.stem(document));
        failed.put(Path.of(root).relativize(document), faults(document, out, renderer));
      }
    }
    failed.values().removeIf(List::isEmpty);
    StringBuilder report =
        new StringBuilder(
            "%d of %d documents pass, with %d graphs.%n"
                .formatted(documents.size() - failed.size(), documents.size(), graphs));
    failed.forEach((file, why) -> report.append(file + "\n  " + String.join("\n  ", why) + "\n"));
    if (ALL) {
      System.out.print(report);
    }

    assertThat(documents).isNotEmpty();
    assertThat(failed.size()).as(report.toString()).isLessThanOrEqualTo(documents.size() / 10);
  }

  @Test
  void aNanDoesReachThePictureThatIsSearched() {
    Shot shot =
        Easel.shot(
            "",
            "'uv': {'type': 'uv'}, 'root': {'type': 'expression', 'code': 'sqrt(p.x - 0.5)', 'inputs': {'p': 'uv'}},"
                + " 'end': {'type': 'unlitOutput', 'inputs': {'color': 'root'}}");
    try (Renderer renderer = Renderer.open().orElseThrow()) {
      assertThat(draw(shot.withMesh(MeshSource.Shape.QUAD), renderer).diagnostics())
          .singleElement()
          .matches(problem -> problem.message().contains("NaN"));
    }
  }

  private List<String> faults(Path document, Path out, Renderer renderer) {
    UnaryOperator<Graph> layout = ALL ? AutoLayout::tidy : UnaryOperator.identity();
    Import plan = Import.plan(List.of(document), out, layout);
    Result<List<Path>> written = plan.write(Import.OnClash.REFUSE);
    List<Diagnostic> said = new ArrayList<>(plan.diagnostics());
    said.addAll(written.diagnostics());
    MaterialLibrary library = MaterialLibrary.of(out);
    for (Path file : written.value().orElse(List.of())) {
      Result<Shot> shot =
          library
              .compile(file, CompileOptions.of(Target.GLSL330))
              .map(made -> Shot.of(made.shader(), out));
      said.addAll(shot.diagnostics());
      if (graphs++ % ONE_DRAWN_IN == 0 || ALL) {
        for (MeshSource mesh : List.of(MeshSource.Shape.SPHERE, MeshSource.Shape.QUAD)) {
          shot.value()
              .ifPresent(
                  it -> said.addAll(draw(it.withMesh(mesh), renderer).in(file).diagnostics()));
        }
      }
    }
    return said.stream()
        .filter(each -> each.isError() || LOSSES.stream().anyMatch(each.message()::contains))
        .map(each -> Path.of(each.place().file()).getFileName() + ": " + each.message())
        .distinct()
        .toList();
  }

  private static Result<LinearImage> draw(Shot shot, Renderer renderer) {
    return renderer
        .linear(shot.withSize(SIZE, SIZE))
        .join()
        .flatMap(
            image ->
                IntStream.range(0, 3 * SIZE * SIZE)
                        .allMatch(
                            i -> Double.isFinite(image.get(i / 3 % SIZE, i / 3 / SIZE, i % 3)))
                    ? Result.of(image)
                    : Result.failure(
                        Diagnostic.error(
                            Place.WHOLE, "NaN or infinity on the " + shot.preview().mesh() + ".")));
  }
}
