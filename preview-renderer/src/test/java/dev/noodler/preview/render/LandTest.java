package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import org.junit.jupiter.api.Test;

class LandTest {
  /** Red where the scene behind the quad is between 5 and 12 m away, and black elsewhere. */
  private static final Shader PROBE =
      Shaders.of(
          "vec4(abs(texelFetch(nd_sceneDepth, ivec2(gl_FragCoord.xy), 0).r - 8.5) < 3.5, 0, 0, 1)",
          Shaders.engine(EngineUniform.SCENE_DEPTH));

  @Test
  void aMeshSeesTheStairsBehindItThroughAMultisampledTarget() {
    Shot shot = Shaders.onQuad(PROBE, 16).withScene(Scene.STAIRS);

    try (Renderer renderer = Renderer.open(() -> true).orElseThrow()) {
      // The back wall is 4 + 4.5 m away.
      assertThat(red(renderer, shot)).isGreaterThan(200);
      assertThat(red(renderer, shot.withPreview(shot.preview().withFloor(Preview.Floor.OFF))))
          .isZero();
    }
  }

  private static int red(Renderer renderer, Shot shot) {
    return (renderer.picture(shot).join().orElseThrow().argb(8, 4) >> 16) & 0xFF;
  }
}
