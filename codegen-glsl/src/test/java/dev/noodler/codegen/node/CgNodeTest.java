package dev.noodler.codegen.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgNodeTest {
  private final List<Diagnostic> problems = new ArrayList<>();

  private List<CgNode> nodes(String source) {
    return CgFile.parse(new CgSource("t.cg", source), CgSource.Includes.NONE).functions().stream()
        .flatMap(function -> CgNode.of(function, problems).stream())
        .toList();
  }

  @Test
  void theFunctionAndItsCommentMakeTheSignature() {
    Signature node =
        nodes(
                """
        static float helper() { return 1; }
        uniform float gain = 3;
        /// Fades from 1
        /// to 0.
        /// @category Masks
        /// @param center [world point, default position] Middle of
        ///               the sphere.
        /// @param radius [-1..10] In metres.
        float mask(float3 center, inout floatN value, out bool hit, float2 uv : TEXCOORD0, float radius = 2) {
          hit = true;
          return gain;
        }""")
            .get(0)
            .signature();

    assertThat(problems).isEmpty();
    assertThat(List.of(node.name(), node.category(), node.help()))
        .containsExactly("mask", "Masks", "Fades from 1 to 0.");
    assertThat(node.outputs())
        .extracting(pin -> pin.type() + " " + pin.name())
        .containsExactly("float out", "floatN value", "bool hit");
    assertThat(node.inputs())
        .containsExactly(
            new InputPin(
                "center",
                new PinType.Fixed(Type.FLOAT3),
                new Fallback.FromNode("position"),
                "Middle of the sphere.",
                null,
                Geometry.WORLD_POINT,
                null,
                false,
                List.of(),
                InputPin.Visibility.SHOWN),
            InputPin.of("value", PinType.Open.FLOAT_N, new Fallback.Constant(Literal.of(0))),
            InputPin.of("uv", new PinType.Fixed(Type.FLOAT2), new Fallback.FromNode("uv")),
            new InputPin(
                "radius",
                new PinType.Fixed(Type.FLOAT),
                new Fallback.Constant(Literal.of(2)),
                "In metres.",
                new Range(-1, 10),
                null,
                null,
                false,
                List.of(),
                InputPin.Visibility.SHOWN),
            InputPin.of(
                "gain", new PinType.Fixed(Type.FLOAT), new Fallback.Constant(Literal.of(3))));
  }

  @Test
  void aFunctionThatCannotBeANodeAndASlipInACommentAreWarnedOf() {
    List<CgNode> nodes =
        nodes(
            """
        struct S { float a; };
        float takesStruct(S s) { return s.a; }
        void givesNothing(float x) {}
        /// @param raduis [0..1]
        /// @param x [wrold point]
        float fine(float radius, float3 x) { return radius; }""");

    assertThat(nodes).extracting(node -> node.signature().name()).containsExactly("fine");
    assertThat(problems)
        .noneMatch(Diagnostic::isError)
        .extracting(Diagnostic::toString)
        .satisfiesExactly(
            line -> assertThat(line).contains("t.cg:2:7", "no wire can carry a S"),
            line -> assertThat(line).contains("t.cg:3:6", "it has no output"),
            line -> assertThat(line).contains("t.cg:5:1", "\"wrold point\""),
            line -> assertThat(line).contains("t.cg:4:1", "Did you mean \"radius\"?"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p - q                        | float3 (view vector)
      p + n * 0.1                  | float3 (view point)
      lerp(p, q, 0.5)              | float3 (view point)
      normalize(-n * 2)            | float3 (view normal)
      reflect(normalize(p - q), n) | float3 (view vector)
      cross(ddx(p), ddy(p))        | float3 (view normal)
      p.x > 0 ? n : float3(0,0,1)  | float3 (view normal)
      sin(p)                       | float3
      p * q                        | float3
      p.zyx                        | float3
      """)
  void spacesFollowTheMathsWithNoAnnotation(String formula, String expected) {
    CgNode node =
        nodes(
                "static float3 g(float3 v) { return v / 2; } float3 f(float3 p, float3 q, float3 n) { float3 r = "
                    + formula
                    + "; return g(r); }")
            .get(0);
    Flow point = new Flow(Type.FLOAT3, Geometry.WORLD_POINT.in(Space.VIEW));
    Flow normal = new Flow(Type.FLOAT3, Geometry.WORLD_NORMAL.in(Space.VIEW));

    assertThat(
            node.outputs(Node.of("f"), node.signature(), List.of(point, point, normal))
                .orElseThrow())
        .singleElement()
        .hasToString(expected);
  }
}
