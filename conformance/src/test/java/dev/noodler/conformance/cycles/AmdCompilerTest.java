package dev.noodler.conformance.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AmdCompilerTest {
  private static final String LAYERS =
      """
      vec2 turn(vec2 uv, float angle) {
        return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * (uv - 0.5) + 0.5;
      }
      vec4 layers(vec2 uv) {
        return vec4(turn(uv + vec2(0.1, 0.3) * nd_time, 0.7 * nd_time),
            turn(uv * 3.0 + vec2(0.2, 0.6) * nd_time, 0.9 * nd_time));
      }
      float pulse() {
        return 0.7 + 0.3 * sin(3.0 * nd_time);
      }
      """;

  @AutoClose private final AmdCompiler compiler = AmdCompiler.start(Chip.RDNA2);

  /** Both stages declare the varyings, in which {@code crosses} stands for the direction. */
  private static Shader shader(String varyings, String vertex, String color) {
    Uniform map = new Uniform.OfParameter("map", "map", Parameter.Texture.of("", Sampling.DEFAULT));
    return HandWritten.inPlaceOf(
        new Shader(
            Target.VULKAN,
            List.of(),
            List.of(Attribute.POSITION, Attribute.UV),
            List.of(new Uniform.OfEngine(EngineUniform.TIME), map),
            RenderState.DEFAULT),
        "#define crosses out\n"
            + varyings
            + LAYERS
            + "void main() { gl_Position = vec4(a_position, 1); "
            + vertex
            + " }",
        "#define crosses in\n"
            + varyings
            + LAYERS
            + "layout(location = 0) out vec4 color; void main() { color = "
            + color
            + "; }");
  }

  private static Shader perPixel(String color) {
    return shader("layout(location = 0) crosses vec2 uv;", "uv = a_uv;", color);
  }

  private long cycles(Shader shader) {
    return compiler.measure("example", shader).fragment().cycles();
  }

  @Test
  void twoMovingLayersAndAPulseAreFarCheaperPerVertex() {
    Shader kept = perPixel("texture(map, layers(uv).xy) * texture(map, layers(uv).zw) * pulse()");
    Shader moved =
        shader(
            "layout(location = 0) crosses vec4 uvs; layout(location = 1) flat crosses float glow;",
            "uvs = layers(a_uv); glow = pulse();",
            "texture(map, uvs.xy) * texture(map, uvs.zw) * glow");

    // Two cycles each: 8 instructions to interpolate, 1 to fetch, 8 products and 2 to pack.
    assertThat(cycles(moved)).isEqualTo(38);
    assertThat(cycles(kept)).isGreaterThanOrEqualTo(72);
    assertThat(compiler.measure("moved", moved).vertex().instructions())
        .isGreaterThan(compiler.measure("kept", kept).vertex().instructions());
  }

  @Test
  void twoScaledUvsAreDearerPerVertex() {
    Shader kept = perPixel("texture(map, uv) + texture(map, uv * 2.0) + texture(map, uv * 4.0)");
    Shader moved =
        shader(
            "layout(location = 0) crosses vec2 uv; layout(location = 1) crosses vec4 scaled;",
            "uv = a_uv; scaled = vec4(a_uv * 2.0, a_uv * 4.0);",
            "texture(map, uv) + texture(map, scaled.xy) + texture(map, scaled.zw)");

    assertThat(List.of(cycles(kept), cycles(moved))).containsExactly(40L, 44L);
  }

  @Test
  void aShaderThatDoesNotCompileIsNamedAndTheNextOneIsMeasured() {
    assertThatThrownBy(() -> compiler.measure("broken.noodle", perPixel("missing")))
        .hasMessageContainingAll("broken.noodle", "refuse", "missing");
    assertThat(cycles(perPixel("uv.xyxy"))).isPositive();
  }
}
