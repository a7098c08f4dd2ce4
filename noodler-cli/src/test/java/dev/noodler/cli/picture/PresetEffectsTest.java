package dev.noodler.cli.picture;

import static dev.noodler.cli.picture.PresetsTest.LIBRARY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.shot.Shots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every preset effect must be. */
class PresetEffectsTest {
  private static final int SIZE = 64;

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  static List<Path> effects() {
    return Effects.in(Presets.folder()).orElseThrow();
  }

  private static EffectBuild build(Path file, Target target) {
    return new Effects(LIBRARY).load(file, CompileOptions.of(target));
  }

  @Test
  void eachMaterialForParticlesServesAnEffect() {
    List<Path> used =
        effects().stream()
            .flatMap(
                file ->
                    EffectFiles.load(file).orElseThrow().emitters().stream()
                        .flatMap(emitter -> Effects.materialOf(file, emitter).stream()))
            .toList();
    assertThat(LIBRARY.materialsIn(Presets.folder().resolve("particles")).orElseThrow())
        .isNotEmpty()
        .isSubsetOf(used);
  }

  @ParameterizedTest
  @MethodSource("effects")
  void itIsTidyHasANameAndHelpAndCompilesForEveryTarget(Path file) throws IOException {
    Effect effect = EffectFiles.load(file).orElseThrow();
    assertThat(Files.readString(file))
        .as("Run: noodler tidy")
        .isEqualTo(EffectFiles.format(effect));
    assertThat(effect.get(Effect.NAME)).isNotBlank();
    assertThat(effect.get(Effect.HELP)).isNotBlank();
    for (Target target : Target.values()) {
      assertThat(Shots.ofEffect(build(file, target)).diagnostics()).as("%s", target).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("effects")
  void itIsUnderWayAtOneSecondMovesAndMakesNoNan(Path file) {
    EffectBuild build = build(file, Target.GLSL330);
    Effect effect = build.effect().orElseThrow();
    Shot shot = Shots.ofEffect(build).orElseThrow().withSize(SIZE, SIZE);
    Shot bare = shot.withStaging(new Staging(effect, file, Map.of()));

    // Against the bare scene, so that a walker alone is not enough.
    double[] early = difference(draw(shot.withTime(1)), draw(bare.withTime(1)));
    double[] later = difference(draw(shot.withTime(1.6)), draw(bare.withTime(1.6)));
    assertThat(changedPixels(early)).as("pixels drawn at 1 s").isGreaterThan(SIZE * SIZE / 200);
    assertThat(changedPixels(difference(early, later)))
        .as("pixels that move")
        .isGreaterThan(SIZE * SIZE / 400);

    Shot end = shot.withTime(2 * effect.loopSeconds());
    draw(end);
    assertThat(RENDERER.effect(end, Quality.QUICK).join().orElseThrow().report().problems())
        .isEmpty();
  }

  private static double[] draw(Shot shot) {
    LinearImage image = RENDERER.linear(shot).join().orElseThrow();
    double[] rgb =
        IntStream.range(0, 3 * SIZE * SIZE)
            .mapToDouble(i -> image.get((i / 3) % SIZE, i / 3 / SIZE, i % 3))
            .toArray();
    assertThat(Arrays.stream(rgb).allMatch(Double::isFinite))
        .as("finite at %s s", shot.time())
        .isTrue();
    return rgb;
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  private static long changedPixels(double[] difference) {
    return IntStream.range(0, difference.length)
        .filter(i -> Math.abs(difference[i]) > 0.01)
        .map(i -> i / 3)
        .distinct()
        .count();
  }
}
