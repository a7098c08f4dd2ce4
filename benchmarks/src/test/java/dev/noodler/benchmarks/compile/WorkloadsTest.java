package dev.noodler.benchmarks.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.model.Graph;
import org.junit.jupiter.api.Test;

/** Runs in a heap of 1 GiB, which this module's pom sets. */
class WorkloadsTest {
  private static long sines(Shader shader) {
    return shader.files().stream()
        .flatMap(file -> file.text().lines())
        .filter(line -> line.contains("sin("))
        .count();
  }

  @Test
  void theLadderLosesNoNodeOnItsWayToGlsl() {
    Graph ladder = Workloads.ladder(1000);

    assertThat(ladder.nodes()).hasSize(1002);
    assertThat(sines(Workloads.compile(ladder))).isEqualTo(40 * 8);
  }

  @Test
  void aChainAtTheLimitCompilesAndIsEstimatedInOneGibibyte() {
    Graph chain = Workloads.chain(50_000);
    Compilation compiled = Workloads.compilation(chain);

    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);
    assertThat(chain.nodes()).hasSize(50_000);
    assertThat(sines(compiled.shader())).isEqualTo(49_998 / 3);
    // Each sine is of two components.
    assertThat(compiled.estimate(Chip.RDNA2).fragment().total().transcendentals())
        .isEqualTo(2 * 49_998 / 3);
  }
}
