package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What wetness, moss, glass and micro shadows do to a picture. */
class SignatureNodesTest {
  static final String GLASS = "transmitted transmission transparency roughness specular";

  private static final String WET = "baseColor roughness specular ao normal vertexNormal";
  private static final String MOSS =
      "baseColor roughness specular ao normal sheen fuzzColor wrapColor shadow microShadow";
  private static final String STONE =
      "'baseColor': [0.5, 0.4, 0.3], 'roughness': 0.6, 'ao': 0.7, 'normal': [0.36, 0.48, 0.8]";
  private static final String NOTHING = "'end': {'type': 'unlitOutput', 'inputs': {'alpha': 0}}";

  @AutoClose private static final Easel EASEL = new Easel();

  @Test
  void aWetnessOfZeroAndAMossOfZeroDrawAsTheDryStone() {
    double[] dry =
        EASEL.draw(Easel.shot("", "'end': {'type': 'litOutput', 'inputs': {" + STONE + "}}"), 0);
    Shot mossy =
        Easel.shot(
            "",
            "'m': {'type': 'moss', 'inputs': {'amount': 0, "
                + STONE
                + "}}, "
                + Easel.lit("m", MOSS, ""));

    assertThat(EASEL.draw(wet(0), 0)).containsExactly(dry, within(1e-4));
    assertThat(EASEL.draw(mossy, 0)).containsExactly(dry, within(1e-4));
  }

  @Test
  void dampStoneIsDarkerEverywhere() {
    double[] dry = EASEL.disc(wet(0), 0, 0.3);
    double[] damp = EASEL.disc(wet(0.2), 0, 0.3);

    assertThat(IntStream.range(0, dry.length)).allMatch(i -> damp[i] < 0.95 * dry[i]);
  }

  @Test
  void aFullPuddleOnASlopeMirrorsWhatALevelOneDoes() {
    String level =
        "'up': {'type': 'worldSpace', 'inputs': {'normal': [0, 1, 0]}}, 'end': {'type': 'litOutput', 'inputs': "
            + "{'baseColor': [0.35, 0.256, 0.174], 'roughness': 0.1, 'specular': 0.25, 'normal': 'up.normal'}}";
    Matrix4f slope = new Matrix4f().translate(0, -0.7f, 0).rotateX(-0.9f);

    // With a porosity of 0.6, a colour c goes to 0.4 c + 0.6 c^2.
    assertThat(EASEL.draw(wet(1).withMesh(MeshSource.Shape.QUAD).withObjectTransform(slope), 0))
        .containsExactly(
            EASEL.draw(
                Easel.shot("", level).withMesh(MeshSource.Shape.QUAD).withObjectTransform(slope),
                0),
            within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void glassOfIndexOneBendsNothingAndOfIndexOnePointFiveDoes(int shell) {
    double[] backdrop = EASEL.disc(onFloor(Easel.shot("'blend': 'alpha'", NOTHING)), 1, 0.38);

    assertThat(
            meanGap(
                EASEL.disc(glass("", "'roughness': 0, 'ior': 1, 'shell': " + shell), 1, 0.38),
                backdrop))
        .isLessThan(0.004);
    assertThat(
            meanGap(
                EASEL.disc(glass("", "'roughness': 0, 'thickness': 1, 'shell': " + shell), 1, 0.38),
                backdrop))
        .isGreaterThan(0.03);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'blend': 'premultiplied' | 0",
        "'blend': 'alpha' | 0",
        "'blend': 'opaque' | 1",
        "'blend': 'opaque' | 2"
      })
  void aHighlightIsAsStrongOnClearGlassAsOnOpaque(String state, int mode) {
    String inputs = "'roughness': 0.2, 'mode': " + mode + ", 'transparency': ";
    double opaque = Arrays.stream(EASEL.draw(glass(state, inputs + 0), 1)).max().orElseThrow();
    double clear = Arrays.stream(EASEL.draw(glass(state, inputs + 1), 1)).max().orElseThrow();

    assertThat(opaque).isGreaterThan(2);
    assertThat(clear).isBetween(opaque, opaque + 0.7);
  }

  @Test
  void aWindowLooksTheSameUnderEitherBlend() {
    String inputs = "'mode': 0, 'roughness': 0.3, 'transparency': 0.7";

    assertThat(EASEL.draw(glass("'blend': 'alpha'", inputs), 1))
        .containsExactly(EASEL.draw(glass("'blend': 'premultiplied'", inputs), 1), within(1e-4));
  }

  @Test
  void mossIsLighterAtItsOutlineThanHeadOnUnderEvenLight() {
    Shot shot =
        Easel.shot("", "'m': {'type': 'moss'}, " + Easel.lit("m", MOSS, ""))
            .withScene(Scene.FURNACE);
    double[] row =
        Arrays.copyOfRange(
            EASEL.draw(shot, 1), Easel.SIZE * Easel.SIZE / 2, Easel.SIZE * (Easel.SIZE / 2 + 1));

    // The sphere starts at pixel 6.
    assertThat(row[7])
        .isGreaterThan(1.8 * Arrays.stream(row, 26, 38).average().orElseThrow())
        .isLessThan(0.6);
  }

  @Test
  void microShadowsDarkenEachLampsLightAndNeverAddAny() {
    String nodes =
        "'end': {'type': 'litOutput', 'inputs': {'ao': 0.4, 'shadow': 0, 'microShadow': %d}}";
    double[] off = EASEL.disc(Easel.shot("", nodes.formatted(0)).withScene(Scene.NIGHT), 0, 0.4);
    double[] on = EASEL.disc(Easel.shot("", nodes.formatted(1)).withScene(Scene.NIGHT), 0, 0.4);

    assertThat(IntStream.range(0, on.length)).allMatch(i -> on[i] <= off[i] + 1e-6);
    // Even head-on, 1 + 2 * 0.4^2 - 1 leaves a third.
    assertThat(Arrays.stream(on).sum()).isLessThan(0.4 * Arrays.stream(off).sum());
  }

  @Test
  void aMovedNormalTakesTheTangentWithIt() {
    Shot shot =
        Easel.shot(
                "",
                "'t': {'type': 'tangent'}, 'end': {'type': 'unlitOutput', 'inputs': {'color': 't', 'movedNormal': [1, 0, 0]}}")
            .withMesh(MeshSource.Shape.QUAD);

    // The quarter turn from +z to +x takes +x to -z.
    assertThat(Arrays.stream(EASEL.draw(shot, 2))).allMatch(z -> Math.abs(z + 1) < 1e-5);
  }

  private static Shot wet(double wetness) {
    return Easel.shot(
        "",
        "'w': {'type': 'wetness', 'inputs': {'wetness': "
            + wetness
            + ", "
            + STONE
            + "}}, "
            + Easel.lit("w", WET, ""));
  }

  private static Shot glass(String state, String inputs) {
    return onFloor(
        Easel.shot(
            state,
            "'g': {'type': 'glass', 'inputs': {"
                + inputs
                + "}}, "
                + Easel.lit("g", GLASS, "'baseColor': 0, 'receiveShadows': false")));
  }

  private static Shot onFloor(Shot shot) {
    return shot.withPreview(shot.preview().withScene(Scene.DAYLIGHT).withFloor(Preview.Floor.ON));
  }

  private static double meanGap(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .average()
        .orElseThrow();
  }
}
