package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins whose default is another pin, or whether that is set. */
class PinDefaultsTest {
  private static final String NODE =
      """
      /// @param second    [same first]
      /// @param map       [default blankTexture]
      /// @param hasSecond [given second]
      /// @param hasMap    [given map]
      float3 pair(float second, float first = 3, sampler2D map, bool hasSecond, bool hasMap) {
        return float3(second, hasSecond, hasMap ? tex2D(map, 0.5).r : -1);
      }
      """;

  @TempDir Path folder;

  @Test
  void anUnsetPinFollowsTheOtherPinsDefaultValueOrWire() {
    assertThat(Bench.color(pair(""))).containsExactly(3, 0, -1);
    assertThat(Bench.color(pair("'first': 5"))).containsExactly(5, 0, -1);
    assertThat(Bench.color(pair("'first': 'uv.out.y'"))).containsExactly(0.5, 0, -1);
  }

  @Test
  void aPinThatIsSetKeepsItsOwnValueAndCountsAsGiven() {
    assertThat(Bench.color(pair("'first': 5, 'second': 0"))).containsExactly(0, 1, -1);
  }

  @Test
  void aTextureThatIsLeftOutAndNotReadIsNoUniform() {
    assertThat(pair("").orElseThrow().shader().uniforms())
        .noneMatch(uniform -> uniform.type() instanceof Type.Sampler);
  }

  @Test
  void theBlankTextureIsDescribedAsAGlobalWithNoImage() {
    Result<Compilation> built =
        new Bench(folder)
            .build(
                "",
                "'b': {'type': 'blankTexture'}, 't': {'type': 'texture', 'inputs': {'texture': 'b'}}, "
                    + Bench.output("t.rgb"));

    assertThat(ShaderManifest.format(built.orElseThrow().shader(), "m"))
        .contains("\"global\": \"blankTexture\", \"default\": \"\"");
  }

  @Test
  void aNoteThatNamesNoPinIsAWarningWithTheNearestName() {
    Bench bench = new Bench(folder);
    bench.write(
        "nodes/n.cg", "/// @param b [same frist]\nfloat n(float first, float b) { return b; }");

    assertThat(bench.messages(MaterialLibrary.of(folder).diagnostics()))
        .singleElement()
        .asString()
        .startsWith("nodes/n.cg:2:7: warning: the note on b names \"frist\"")
        .contains("\"first\"");
  }

  @Test
  void anEngineUniformsNameInAnExpressionAsksForAWireAndDoesNotReadZero() {
    Bench bench = new Bench(folder);

    assertThat(
            bench.messages(
                bench.build(
                    "",
                    "'e': {'type': 'expression', 'code': 'sin(nd_time)'}, " + Bench.output("e"))))
        .singleElement()
        .asString()
        .startsWith("m.noodle: e.nd_time: error: needs a wire.");
  }

  private Result<Compilation> pair(String inputs) {
    Bench bench = new Bench(folder);
    bench.write("nodes/pair.cg", NODE);
    return bench.build(
        "",
        "'uv': {'type': 'uv'}, 'p': {'type': 'pair', 'inputs': {"
            + inputs
            + "}}, "
            + Bench.output("p"));
  }
}
