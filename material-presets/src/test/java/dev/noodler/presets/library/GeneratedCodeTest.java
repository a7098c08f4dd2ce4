package dev.noodler.presets.library;

import static dev.noodler.presets.library.Bench.output;
import static dev.noodler.presets.library.Bench.text;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedCodeTest {
  private static final String PARAMETERS =
      "'gain': {'type': 'float'}, 'unused': {'type': 'float3'}";
  private static final String NODES =
      """
      'uv': {'type': 'uv'}, 'gain': {'type': 'parameter', 'name': 'gain'},
      'six': {'type': 'multiply', 'inputs': {'a': 2, 'b': 3}},
      'wave': {'type': 'expression', 'code': 'sin(x * k)', 'inputs': {'x': 'uv.out.x', 'k': 'six'}},
      'again': {'type': 'expression', 'code': 'sin(x * 6) + 0', 'inputs': {'x': 'uv.out.x'}},
      'sum': {'type': 'expression', 'code': '(a + b) * gain', 'inputs': {'a': 'wave', 'b': 'again', 'gain': 'gain'}},"""
          + output("sum");

  private Bench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void itIsFoldedSharedAndNamedAfterTheNodes() {
    ShaderText fragment =
        bench.build(PARAMETERS, NODES).orElseThrow().shader().file(Stage.FRAGMENT);

    assertThat(fragment.text())
        .isEqualTo(
            """
        #version 330 core

        uniform float u_gain;

        in float v_packed0;
        layout(location = 0) out vec4 nd_color;

        void main() {
          float wave_part = v_packed0;
          float wave = sin(wave_part);
          float sum = (wave + wave) * u_gain;
          vec4 end = vec4(vec3(sum), 1.0);
          nd_color = end;
        }
        """);
    assertThat(fragment.lineNodes()).containsOnlyOnce("sum");
    assertThat(fragment.nodeAt(11)).contains("sum");
    assertThat(fragment.nodeAt(3)).contains("gain");
    assertThat(fragment.nodeAt(1)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void neitherAnUnrelatedNodeNorTheLocaleChangesAByte(Target target) {
    List<ShaderText> before =
        bench
            .compile(bench.graph("m.noodle", PARAMETERS, NODES), CompileOptions.of(target))
            .orElseThrow()
            .shader()
            .files();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Path file =
          bench.graph(
              "m.noodle",
              "'aaa': {'type': 'int'}, " + PARAMETERS,
              "'aaa': {'type': 'sin', 'inputs': {'x': 'wave'}}, 'wave_part': {'type': 'time'}, "
                  + NODES);

      assertThat(bench.compile(file, CompileOptions.of(target)).orElseThrow().shader().files())
          .isEqualTo(before);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void theLeastOrMostOfAValueAndItselfIsThatValue() {
    String nodes =
        "'uv': {'type': 'uv'}, 'n': {'type': 'expression', 'code': 'min(sin(x), sin(x)) + max(cos(x), cos(x))', 'inputs': {'x': 'uv.out.x'}}, ";

    assertThat(text(bench.build("", nodes + output("n")), Stage.FRAGMENT))
        .contains("sin(", "cos(")
        .doesNotContain("min(", "max(");
  }

  @Test
  void theCoordinatesOfASampleAtALevelAreNotPackedAndUnpacked() {
    assertThat(text(bench.build("", "'end': {'type': 'litOutput'}"), Stage.FRAGMENT))
        .contains("textureLod(nd_shadowMap, middle - across, 0.0)")
        .doesNotContain("vec4 value");
  }

  @Test
  void aVectorThatAnInlineFunctionReadsTwiceIsWorkedOutOnce() {
    bench.write(
        "nodes/mine.cg",
        """
        static inline float2 twice(float2 v) { return v * v + v; }
        float mine(float x) {
          if (x > 0.5) return twice(float2(sin(x), x)).x;
          return 0;
        }""");
    String nodes = "'uv': {'type': 'uv'}, 'n': {'type': 'mine', 'inputs': {'x': 'uv.out.x'}}, ";

    assertThat(text(bench.build("", nodes + output("n")), Stage.FRAGMENT)).containsOnlyOnce("sin(");
  }

  @Test
  void inHlslAnEngineTexturesSamplerIsNamedAfterIt() {
    Path file = bench.graph("m.noodle", "", "'end': {'type': 'litOutput'}");

    assertThat(text(bench.compile(file, CompileOptions.of(Target.HLSL)), Stage.FRAGMENT))
        .contains("SamplerState nd_shadowMap_sampler : register(");
  }

  @Test
  void aBranchOnAConstantLeavesOnlyItsSide() {
    bench.write(
        "nodes/mine.cg",
        "float mine(float x, int mode) { if (mode == 1) return sin(x); else if (mode == 2) return cos(x); return tan(x); }");

    assertThat(
            text(
                bench.build(
                    "",
                    "'uv': {'type': 'uv'}, 'n': {'type': 'mine', 'inputs': {'x': 'uv.out.x', 'mode': 2}}, "
                        + output("n")),
                Stage.FRAGMENT))
        .contains("cos(")
        .doesNotContain("sin(", "tan(", "if");
  }

  @Test
  void theSeventeenthTextureIsAnErrorOnItsNode() {
    IntFunction<Result<Compilation>> withTextures =
        count ->
            bench.build(
                IntStream.rangeClosed(1, count)
                    .mapToObj(i -> "'t" + i + "': {'type': 'sampler2D'}")
                    .collect(joining(", ")),
                "'s0': {'type': 'time'}, "
                    + IntStream.rangeClosed(1, count)
                        .mapToObj(
                            i ->
                                "'t%1$d': {'type': 'parameter', 'name': 't%1$d'}, 's%1$d': {'type': 'expression', 'code': 'tex2D(s, x).r', 'inputs': {'s': 't%1$d', 'x': 's%2$d'}}, "
                                    .formatted(i, i - 1))
                        .collect(joining())
                    + output("s" + count));

    assertThat(withTextures.apply(16).isOk()).isTrue();
    assertThat(bench.messages(withTextures.apply(17)))
        .singleElement()
        .asString()
        .startsWith("m.noodle: s17: error: with this node the fragment stage needs 17 textures");
  }
}
