package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.NOT_A_NUMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.preview.scene.MeshSource;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotANumberTest {
  private static final String PARAMETERS =
      """
      'width': {'type': 'float', 'default': 0.5, 'range': [0, 1]},
      'size': {'type': 'float', 'default': 0.5, 'range': [0.1, 1]},
      'image': {'type': 'sampler2D', 'default': ''}
      """;

  @TempDir Path folder;

  /** Here u is from 0 to 1, x from -0.5 to 0.5, and f is a noise. */
  private Sketch formula(String code) {
    Sketch sketch =
        Sketch.of(
            folder,
            PARAMETERS,
            """
            'x': {'type': 'subtract', 'inputs': {'a': 'uv.out.x', 'b': 0.5}},
            'u': {'type': 'constant', 'inputs': {'value': 'uv.out.y'}},
            'n': {'type': 'normal'}, 'p': {'type': 'position'}, 'f': {'type': 'fractalNoise2D'},
            't': {'type': 'texture', 'inputs': {'texture': 'image'}},
            'it': {'type': 'expression', 'code': '%s'}
            """
                .formatted(code));
    Node node = Node.expression(code);
    for (InputPin pin :
        NodeLibrary.builtIn()
            .find(Node.EXPRESSION)
            .orElseThrow()
            .signature(node, sketch.graph())
            .orElseThrow()
            .inputs()) {
      node = node.withInput(pin.name(), Wire.parse(pin.name()));
    }
    return new Sketch(sketch.file(), sketch.graph().withNode("it", node));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pow(x, 2.5); power of a negative; as low as -0.5",
        "pow(1 - dot(n, normalize(p)), 2.5); power of a negative; Rounding can take the base",
        "pow(p.y, 1.5); power of a negative; Nothing keeps the base above 0",
        "sqrt(f - 0.25); root of a negative; as low as -0.25",
        "pow(u, width); raise 0; \"width\", whose slider goes down to 0",
        "u / width; divide by zero; 0 / 0 is a NaN",
        "saturate(u / t.r); divide by zero; 0 / 0 is a NaN",
        "u * (1 / length(p)); divide by zero; divisor may be as low as 0",
        "u > 0.5 ? pow(x, 2.5) : 0; power of a negative; as low as -0.5"
      })
  void whatCanBreakIsNamedWithItsCause(String code, String title, String text) {
    Advice advice = formula(code).only(NOT_A_NUMBER);

    assertThat(advice.nodes()).containsExactly("it");
    assertThat(advice.title()).contains(title);
    assertThat(advice.text()).contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pow(abs(x), 2.5) + pow(x + 0.5, 2.5) + pow(f, 1.5) + pow(1 - t.g, size)",
        "pow(0.5 + 0.5 * sin(p.x), 2.5) + pow(1 - saturate(dot(n, p)), 2.5)",
        "u / size + u / (x * x + 0.1) + u / (1 + length(p)) + u / max(p.y, 0.01)",
        "sqrt(1 - x * x) + sqrt(dot(p, p)) + u / (2 + n.y)",
        "sqrt(lerp(u, f, smoothstep(1, 0, p.x))) + sqrt(1 + normalize(p).x)",
        "pow(0.6 + 0.4 * dot(n, normalize(p)), 2.5)",
        "x > 0 ? pow(x, 2.5) : 0",
        "x == 0 ? 0 : u / x",
        "u / (abs(x) < 0.001 ? 0.001 : x)",
        "saturate(0.1 / length(p))",
        "smoothstep(u, u + size, f) + smoothstep(u - size, u + size, f)"
      })
  void whatIsSafeIsLeftAlone(String code) {
    assertThat(formula(code).advice(NOT_A_NUMBER)).isEmpty();
  }

  @Test
  void aClampMendsTheBrokenPixelsAndKeepsTheRest() {
    Sketch before = formula("pow(x, 2.5)");

    Sketch after = before.following(before.only(NOT_A_NUMBER));

    assertThat(after.advice(NOT_A_NUMBER)).isEmpty();
    float[] row = after.picture(MeshSource.Shape.QUAD);
    for (int x = 0; x < 96; x++) {
      double expected = Math.pow(Math.max(0, (x + 0.5) / 96 - 0.5), 2.5);
      assertThat((double) row[4 * x]).isCloseTo(expected, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"width", "x"})
  void aGuardedDivisorKeepsThePicture(String divisor) {
    Sketch sketch = formula("u");
    Node divide =
        Node.of("divide").withInput("a", Wire.parse("u")).withInput("b", Wire.parse(divisor));
    Sketch before = new Sketch(sketch.file(), sketch.graph().withNode("it", divide));

    Sketch after = before.following(before.only(NOT_A_NUMBER));

    assertThat(after.advice(NOT_A_NUMBER)).isEmpty();
    assertThat(after.distanceTo(before)).isLessThan(1e-3);
    assertThat(after.with("width", Json.of(0)).picture(MeshSource.Shape.QUAD)[0]).isFinite();
  }

  @Test
  void aFormulaInsideAnExpressionIsForTheArtistToMend() {
    assertThat(formula("pow(u - 0.5, 2.5)").only(NOT_A_NUMBER).remedy()).isEmpty();
  }

  @Test
  void aLibrarysOwnNodeIsFollowedThroughItsBranches() {
    Sketch.writeNodes(
        folder,
        """
        float careless(float2 uv) { if (uv.y > 0.5) return 1; float x = uv.x - 0.5; return pow(x, 1.5); }
        float careful(float2 uv) { float x = uv.x - 0.5; if (x < 0) return 1; return pow(x, 1.5); }
        """);

    assertThat(
            Sketch.of(folder, "", "'it': {'type': 'careless', 'inputs': {'uv': 'uv'}}")
                .advice(NOT_A_NUMBER))
        .hasSize(1);
    assertThat(
            Sketch.of(folder, "", "'it': {'type': 'careful', 'inputs': {'uv': 'uv'}}")
                .advice(NOT_A_NUMBER))
        .isEmpty();
  }
}
