package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Uniform;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pass that gives only a material's depth. */
class ShadowPassTest {
  private static final String PARAMETERS =
      "'sway': {'type': 'float3'}, 'tint': {'type': 'float3'}, 'cut': {'type': 'float'}";
  private static final String NODES =
      "'sway': {'type': 'parameter', 'name': 'sway'}, 'tint': {'type': 'parameter', 'name': 'tint'}, 'cut': {'type': 'parameter', 'name': 'cut'}, "
          + "'end': {'type': 'litOutput', 'inputs': {'baseColor': 'tint', 'alpha': 'cut', 'vertexOffset': 'sway'}}";

  @TempDir Path folder;

  @Test
  void itMovesAndClipsAsTheMaterialDoesAndReadsNothingElse() {
    Shader shadow = build("'alphaClip': 0.5").shadow();

    assertThat(shadow.uniforms())
        .extracting(Uniform::identifier)
        .containsExactlyInAnyOrder("nd_objectToWorld", "nd_worldToClip", "u_sway", "u_cut");
    assertThat(shadow.file(Stage.FRAGMENT).text()).contains("discard");
  }

  @Test
  void withNoClipItsPixelsDoNothing() {
    Shader shadow = build("").shadow();

    assertThat(shadow.file(Stage.FRAGMENT).text()).doesNotContain("uniform", "discard", "v_packed");
  }

  @Test
  void aBlendedMaterialHasNone() {
    assertThat(build("'blend': 'alpha'").shadow()).isNull();
  }

  private Shader build(String state) {
    Bench bench = new Bench(folder);
    Path file =
        bench.write(
            "m.noodle",
            "{'format': 1, 'state': {"
                + state
                + "}, 'parameters': {"
                + PARAMETERS
                + "}, 'nodes': {"
                + NODES
                + "}}");
    return bench.compile(file).orElseThrow().shader();
  }
}
