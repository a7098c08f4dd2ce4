package dev.noodler.exchange.materialx.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out from the specification's formulas. */
class PatternsTest {
  private static final List<String> TYPES =
      List.of("color4", "color3", "vector2", "float", "matrix33", "surfaceshader", "multioutput");

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          modulo | float | in1 float -0.25; in2 float 1 | 0.75
          modulo | float | in1 float 0.25; in2 float -1 | -0.75
          rotate2d | vector2 | in vector2 1,0; amount float 90 | 0,-1
          rotate3d | vector3 | in vector3 1,0,0; amount float 90; axis vector3 0,0,2 | 0,-1,0
          place2d | vector2 | texcoord vector2 1,0; scale vector2 2,2; rotate float 90; offset vector2 0.1,0 | -0.1,-0.5
          place2d | vector2 | texcoord vector2 1,0; scale vector2 2,2; offset vector2 0.2,0; operationorder integer 1 | 0.4,0
          transformmatrix | vector3 | in vector3 1,0,0; mat matrix33 1,2,3,4,5,6,7,8,9 | 1,2,3
          transformmatrix | vector3 | in vector3 1,1,1; mat matrix44 1,0,0,0,0,1,0,0,0,0,1,0,5,6,7,1 | 6,7,8
          mix | float | fg float 10; bg float 2; mix float 0.25 | 4
          dot | vector3 | in vector3 1,2,3 | 1,2,3
          saturate | color3 | in color3 2,0,0; amount float 0; lumacoeffs color3 0.25,0.5,0.25 | 0.5,0.5,0.5
          saturate | color3 | in color3 2,0,0 | 2,0,0
          power | float | in1 float -2; in2 float 2 | 4
          power | float | in1 float -2; in2 float 3 | -8
          power | vector2 | in1 vector2 -2,-2; in2 vector2 2,3 | 4,-8
          round | vector3 | in vector3 0.5,1.5,-0.6 | 0,2,-1
          smoothstep | float | in float 0.5; low float 0.8; high float 0.2 | 1
          refract | vector3 | in vector3 0.6,0,-0.8; normal vector3 0,0,1; ior float 0.5 | 0.3,0,-0.9539
          combine2 | color4 | in2 float 0.5 | 0,0,0,0.5
          convert | color4 | in vector2 0.2,0.4 | 0.2,0.4,0,1
          hsvtorgb | color4 | in color4 0.5,1,0.8,0.3 | 0,0.8,0.8,0.3
          over | color4 | fg color4 0.2,0,0,0.5; bg color4 0,0.4,0,1 | 0.2,0.2,0,1
          normalmap | vector3 | in vector3 0.8,0.5,0.9 | 0.6,0,0.8
          normalmap | vector3 | in vector3 0,0,0 | 0,0,1
          """)
  void aNodeMeansWhatMaterialXMeans(String tag, String type, String inputs, String expected) {
    Shown.of(folder, tag, type, inputs).assertGives(RENDERER, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ramplr | float | valuel float 2; valuer float 6 | 0.25 | 0.9 | 3
          ramptb | float | valuet float 2; valueb float 6 | 0.9 | 0.25 | 3
          ramp | color4 | interpolation integer 0; interval1 float 0.2; interval2 float 0.6 | 0.3 | 0.5 | 0.25,0.25,0.25,1
          checkerboard | color3 | uvtiling vector2 2,2 | 0.25 | 0.25 | 0
          checkerboard | color3 | uvtiling vector2 2,2 | 0.75 | 0.25 | 1
          circle | float | radius float 0.5 | 0.3 | 0.3 | 1
          circle | float | radius float 0.5 | 0.4 | 0.4 | 0
          hexagon | float | radius float 0.5 | 0 | 0.55 | 1
          hexagon | float | radius float 0.5 | 0.55 | 0 | 0
          cloverleaf | float | radius float 0.5 | 0.45 | 0.05 | 1
          cloverleaf | float | radius float 0.5 | 0.3 | 0.3 | 0
          grid | color3 | thickness float 0.1 | 0.04 | 0.5 | 1
          grid | color3 | thickness float 0.1 | 0.06 | 0.5 | 0
          tiledcircles | color3 | staggered boolean true | 0.5 | 0.8 | 1
          tiledcircles | color3 | staggered boolean true | 0.5 | 0.5 | 0
          """)
  void aShapeLiesWhereMaterialXHasIt(
      String tag, String type, String inputs, double u, double v, String expected) {
    Shown.of(folder, tag, type, inputs + ";texcoord vector2 " + u + "," + v)
        .assertGives(RENDERER, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5,0.5,0.5 in srgb_texture | 0.2140,0.2140,0.2140
          0.5,0.5,0.5 in Utility - sRGB - Texture | 0.2140,0.2140,0.2140
          0.5,0.5,0.5 in g22_rec709 | 0.2176,0.2176,0.2176
          0.5,0.5,0.5 in gamma18 | 0.2872,0.2872,0.2872
          1,0,0 in acescg | 1.7051,-0.1303,-0.0240
          1,1,1 in ACES2065-1 | 1,1,1
          0.5,0,0 in srgb_displayp3 | 0.2622,-0.0090,-0.0042
          0.9505,1,1.0891 in CIE XYZ-D65 - Scene-referred | 1,1,1
          """)
  void aColourBecomesLinearRec709(String color, String expected) {
    Shown shown = Shown.of(folder, "constant", "color3", "value color3 " + color);
    shown.assertGives(RENDERER, expected);
    assertThat(shown.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          position | | objectPosition
          position | space string world | position
          normal | | objectNormal
          normal | space string world | normal
          """)
  void geometryIsInObjectSpaceUnlessItSaysOtherwise(
      String tag, @Nullable String inputs, String ours) {
    assertThat(Shown.of(folder, tag, "vector3", Objects.toString(inputs, "")).nodeTypes())
        .containsExactlyInAnyOrder(ours, "unlitOutput");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise3d | float | pivot float 0.5 | another pattern
          fractal3d | float | octaves integer 12 | only 8 octaves
          worleynoise2d | vector3 | jitter float 1 | third site
          flake2d | multioutput | size float 0.1 | Voronoi cells
          constant | color3 | value color3 1,0,0 in mystery | colour space is unknown
          geompropvalue | float | geomprop string wetness | no such property
          """)
  void anApproximationIsNamed(String tag, String type, String inputs, String words) {
    assertThat(Shown.of(folder, tag, type, inputs).messages())
        .anyMatch(each -> each.contains(words));
  }

  /** The deviations are those of MaterialX's own shaders. */
  @ParameterizedTest
  @CsvSource({
    "noise2d, texcoord, vector2, 0.315",
    "noise3d, position, vector3, 0.256",
    "fractal3d, position, vector3, 0.294"
  })
  void noiseIsCentredOnZeroWithMaterialXsContrast(
      String tag, String place, String type, double deviation) {
    String elements =
        """
        <%2$s name='place' type='%3$s'/>
        <multiply name='far' type='%3$s'>
          <input name='in1' type='%3$s' nodename='place'/><input name='in2' type='float' value='47'/>
        </multiply>
        <%1$s name='out' type='float'><input name='%2$s' type='%3$s' nodename='far'/></%1$s>
        """
            .formatted(tag, place, type);
    LinearImage image = Shown.of(folder, elements).draw(RENDERER, 64);
    double[] values =
        IntStream.range(0, 64 * 64).mapToDouble(i -> image.get(i % 64, i / 64, 0)).toArray();

    assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0, within(0.02));
    assertThat(Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElseThrow()))
        .isCloseTo(deviation, within(0.02));
  }

  @Test
  void everyRuleCanBeAppliedWithItsDefaults() {
    assertThat(Rules.nodes())
        .hasSizeGreaterThan(150)
        .allMatch(tag -> TYPES.stream().anyMatch(type -> imports(tag, type)));
  }

  private boolean imports(String tag, String type) {
    return Rules.find(tag, type).isPresent() && Shown.of(folder, tag, type, "").graph().isOk();
  }
}
