package dev.noodler.conformance.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each effect is a graph, and a pair of shaders that was written and split without the compiler.
 */
class HandSplitTest {
  private static final Path EFFECTS =
      Path.of(System.getProperty("noodler.root", ""))
          .resolve("conformance/src/test/resources/dev/noodler/conformance/cycles");
  private static final int SIDE = 96;

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();
  @AutoClose private static final AmdCompiler COMPILER = AmdCompiler.start(Chip.RDNA2);

  private static Compilation compile(String effect, CompileOptions options) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    return GraphFiles.load(EFFECTS.resolve(effect + GraphFiles.EXTENSION))
        .flatMap(graph -> TypeChecker.check(graph, nodes).result())
        .flatMap(checked -> Compilation.of(checked, nodes, options))
        .orElseThrow();
  }

  private static Shader byHand(String effect, Target target) {
    return HandWritten.inPlaceOf(
        compile(effect, CompileOptions.of(target)).shader(),
        TextFiles.read(EFFECTS.resolve(effect + ".vert")).orElseThrow(),
        TextFiles.read(EFFECTS.resolve(effect + ".frag")).orElseThrow());
  }

  /** On a turned, stretched and mirrored sphere, with the textures of the presets. */
  private static LinearImage draw(Shader shader) {
    Shot shot =
        Shot.of(shader, Presets.folder())
            .withSize(SIDE, SIDE)
            .withTime(1.7)
            .withObjectTransform(new Matrix4f().rotateXYZ(0.4f, 0.7f, 0.2f).scale(-1.1f, 0.8f, 1));
    return RENDERER.linear(shot).join().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"layers", "flow", "field", "fog", "banner"})
  void thePairDrawsAsItsGraph(String effect) {
    LinearImage graph = draw(compile(effect, CompileOptions.of(Target.GLSL330)).shader());
    LinearImage pair = draw(byHand(effect, Target.GLSL330));

    DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
    DoubleSummaryStatistics middleRow = new DoubleSummaryStatistics();
    for (int i = 0; i < SIDE * SIDE * 4; i++) {
      float expected = graph.get(i / 4 % SIDE, i / 4 / SIDE, i % 4);
      float actual = pair.get(i / 4 % SIDE, i / 4 / SIDE, i % 4);
      differences.accept(Math.abs(actual - expected) / Math.max(1, expected));
    }
    for (int x = SIDE / 4; x < SIDE * 3 / 4; x++) {
      middleRow.accept(graph.get(x, SIDE / 2, 1));
    }
    // Textures are filtered in 8 bits, so a UV's last bit can step a normal, and so a highlight.
    assertThat(differences.getMax()).isLessThan(0.05);
    assertThat(differences.getAverage()).isLessThan(1e-5);
    assertThat(middleRow.getMax() - middleRow.getMin()).as("contrast").isGreaterThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"layers", "flow", "field", "fog", "banner"})
  void theGraphIsWithinFivePercentOfItsPair(String effect) {
    Comparison graph = Comparison.of(COMPILER, effect, options -> compile(effect, options));
    long pair =
        COMPILER.measure(effect + " by hand", byHand(effect, Target.VULKAN)).fragment().cycles();

    System.out.println(COMPILER.description() + ", " + graph + ", by hand " + pair);
    assertThat(graph.auto()).isLessThan(graph.off()).isLessThanOrEqualTo(pair * 105 / 100);
  }
}
