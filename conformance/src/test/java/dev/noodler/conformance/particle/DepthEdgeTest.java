package dev.noodler.conformance.particle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.conformance.judge.Gpu;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An image projected on stairs that are seen from their top, so that each step hides some ground.
 */
class DepthEdgeTest {
  private static final int SIZE = 96;

  /** Its texels are 6 cm wide, and larger than a pixel everywhere. */
  private static final int TEXELS = 40;

  /** The same green marks each pixel of the box. Red is how far the sample is from mip level 0. */
  private static final String BLUR =
      """
      'box': {'type': 'projectedParticle'},
      'chosen': {'type': 'texture', 'inputs': {'texture': 'image', 'uv': 'box.coords.xy'}},
      'finest': {'type': 'textureLevel', 'inputs': {'texture': 'image', 'uv': 'box.coords.xy'}},
      """
          + Materials.showing(
              "{'type': 'expression', 'code': 'float3(abs(a - b), 7 * inside, 0)', 'inputs': {'a': 'chosen.r', 'b': 'finest.rgb.x', 'inside': 'box.mask'}}",
              "n");

  private static final String EFFECT =
      """
      {'format': 1,
       'emitters': [{'name': 'box', 'mesh': 'cube', 'burst': 1, 'life': 9, 'position': [0, 0.4, -1.2], 'size': 2.4, 'rotation': [PITCH, 0, 0]}],
       'preview': {'scene': 'stairs', 'time': 1, 'camera': {'yaw': 3.3, 'pitch': 0.6, 'distance': 3.5, 'target': [0, 0.4, -1.4]}}}
      """;

  @TempDir Path folder;

  @Test
  void aBoxKeepsItsMipLevelAcrossTheEdgesAtWhichAMeshThatProjectsLosesIt() throws IOException {
    int[] noise =
        new Random(1).ints(TEXELS * TEXELS, 0, 2).map(bit -> bit == 0 ? 0xff000000 : -1).toArray();
    Files.write(folder.resolve("image.png"), new Picture(TEXELS, TEXELS, noise).png());

    assertThat(blurredPixels(ParticleShape.MESH, "-1.5707963")).isGreaterThan(SIZE);
    assertThat(blurredPixels(ParticleShape.BOX, "0")).isZero();
  }

  private long blurredPixels(ParticleShape shape, String pitch) {
    Path file = folder.resolve("a.effect");
    Effect effect =
        EffectFiles.parse(EFFECT.replace('\'', '"').replace("PITCH", pitch)).orElseThrow();
    Shader shader = Materials.compiled(BLUR, shape).shader();
    Staging.Look look = new Staging.Look(shader, folder, Map.of());
    LinearImage image =
        Gpu.draw(
            Shot.of(new Staging(effect, file, Map.of("box", look)))
                .withPreview(PreviewFormat.read(file, effect).orElseThrow())
                .withSize(SIZE, SIZE));
    int[] inside =
        IntStream.range(0, SIZE * SIZE)
            .filter(i -> image.get(i % SIZE, i / SIZE, 1) == 7)
            .toArray();
    assertThat(inside.length).isGreaterThan(SIZE * SIZE / 4);
    return Arrays.stream(inside).filter(i -> image.get(i % SIZE, i / SIZE, 0) > 0.02).count();
  }
}
