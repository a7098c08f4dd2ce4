package dev.noodler.conformance.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.conformance.judge.Glslang;
import dev.noodler.conformance.judge.Sketch;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Shaders that an engine's own text surrounds, as glslang judges them. */
class EmbeddingTest {
  private static final Host HOST =
      new Host(
          Map.of("nd_time", "g_Time", "a_position", "inPosition", Host.FRONT_FACING, "seenSide"),
          new Host.Embedding("m_", Set.of("m_Taken", "glow"), Set.of(EngineUniform.IRRADIANCE)));
  private static final CompileOptions OPTIONS = CompileOptions.of(Target.GLSL330).withHost(HOST);
  private static final String AROUND =
      """
      #version 330 core
      uniform float g_Time, m_Taken;
      uniform mat4 nd_objectToWorld, nd_worldToClip;
      vec3 inPosition;
      vec4 nd_color;
      bool seenSide;
      vec4 nd_irradiance_textureLod(vec3 normal, float level) { return vec4(normal, level); }
      float glow(float x) { return x; }
      """;

  private static Node showing(Wire color) {
    return Node.of("unlitOutput").withInput("color", color);
  }

  private static ShaderText surrounded(ShaderText file) {
    return new ShaderText(
        file.extension(), AROUND + file.text() + "void main() { nd_main(); }\n", List.of());
  }

  @Test
  void itCompilesInsideTheHostsTextWithoutTakingItsNames() {
    Sketch sketch =
        new Sketch(
            """
            float3 glow(float x, bool front) {
              float3 sum = 0;
              for (int i = 0; i < 40; i++) {
                sum += texCUBElod(nd_irradiance, float4(x, i, nd_time, 0)).rgb;
              }
              return front ? sum : 0;
            }
            """);
    Wire glow =
        sketch.add(
            Node.of("glow")
                .withInput("x", sketch.parameter("Taken", Parameter.Numeric.of(Value.floats(1))))
                .withInput("front", sketch.add(Node.of("frontFacing"))));
    Shader shader =
        sketch.showingBothFaces().attempt(showing(glow), OPTIONS).orElseThrow().shader();

    assertThat(shader.file(Stage.FRAGMENT).text()).contains("seenSide");
    assertThat(shader.uniforms()).extracting(Uniform::identifier).contains("m_Taken_2");
    Glslang.check(
        new Shader(
            Target.GLSL330,
            shader.files().stream().map(EmbeddingTest::surrounded).toList(),
            List.of(),
            List.of(),
            shader.state()));
  }

  @Test
  void aNameWithNoLatinLetterKeepsThePrefix() {
    Sketch sketch = new Sketch("");
    Parameter one = Parameter.Numeric.of(Value.floats(1));
    Wire sum = sketch.formula("x + y", sketch.parameter("色", one), sketch.parameter("光", one));

    assertThat(sketch.attempt(showing(sum), OPTIONS).orElseThrow().shader().uniforms())
        .filteredOn(Uniform.OfParameter.class::isInstance)
        .extracting(Uniform::identifier)
        .containsExactly("m_value", "m_value_2");
  }

  @Test
  void aTextureThatTheHostReadsIsRefusedAnyOtherUse() {
    Sketch sketch = new Sketch("float3 sky(float3 d) { return texCUBE(nd_irradiance, d).rgb; }");

    assertThat(sketch.attempt(showing(sketch.add("mine", Node.of("sky"))), OPTIONS).diagnostics())
        .singleElement()
        .asString()
        .startsWith("mine: error:")
        .contains("nd_irradiance", "texCUBElod");
  }
}
