package dev.noodler.nodes.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a few values of a noise cannot show. */
class NoiseTest {
  private static final int SAMPLES = 1000;
  private static final Map<String, double[]> SAMPLED = new HashMap<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "valueNoise", "valueNoise2D", "gradientNoise", "gradientNoise2D",
        "simplexNoise", "simplexNoise2D", "fractalNoise", "fractalNoise2D"
      })
  void noiseIsCentredAndUsesItsRangeButSeldomClips(String node) {
    double[] values = anywhere(node).clone();
    Arrays.sort(values);

    assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0.5, within(0.02));
    assertThat(values[SAMPLES / 200]).isBetween(0.005, 0.22);
    assertThat(values[SAMPLES - SAMPLES / 200]).isBetween(0.78, 0.995);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradientNoise", "gradientNoise2D"})
  void noiseHasAsMuchContrastAtWholeCoordinatesAsElsewhere(String node) {
    double[] anywhere = anywhere(node);
    double[] onGrid = sample(node, "'scale': 1", at -> Arrays.stream(at).map(Math::rint).toArray());

    assertThat(covariance(onGrid, onGrid) / covariance(anywhere, anywhere)).isBetween(0.7, 1.4);
  }

  @ParameterizedTest
  @CsvSource({
    "gradientNoise, 0, 3, 0", "gradientNoise, 1, 3, 0", "gradientNoise, 2, 3, 0",
    "whiteNoise2D, 0, 1, 0", "whiteNoise2D, 1, 1, 0", "whiteNoise, 2, 1, 0",
    "whiteNoise2D, 0, 0, 1", "gradientNoise2D, 0, 0, 1"
  })
  void noiseDoesNotResembleItselfAFewCellsOrOneSeedAway(
      String node, int axis, int cells, int seed) {
    double[] here = anywhere(node);
    double[] there = sample(node, "'scale': 1, 'seed': " + seed, at -> moved(at, axis, cells));

    assertThat(covariance(here, there) / covariance(here, here)).isCloseTo(0, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "valueNoise, out", "valueNoise2D, out", "gradientNoise, out", "gradientNoise2D, out",
    "fractalNoise, out", "fractalNoise2D, out", "simplexNoise2D, out", "curlNoise2D, out",
    "voronoi, distance", "voronoi2D, second", "voronoi2D, edge"
  })
  void tilingNoiseRepeatsAndHasNoSeam(String node, String output) {
    Field noise = field(node, output, "'scale': 3.3, 'tiling': true");
    Random random = new Random(1);
    for (int i = 0; i < 9; i++) {
      int axis = i % width(node);
      double[] at = random.doubles(width(node)).toArray();
      double[] onSeam = moved(at, axis, -at[axis]);

      assertThat(noise.at(moved(at, axis, -2)).get(0)).isCloseTo(noise.at(at).get(0), within(1e-4));
      assertThat(noise.at(moved(onSeam, axis, -1e-5)).get(0))
          .isCloseTo(noise.at(moved(onSeam, axis, 1e-5)).get(0), within(2e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"curlNoise, ''", "curlNoise2D, ', \"tiling\": true'"})
  void curlNoiseNeitherGathersNorSpreads(String node, String more) {
    Field flow = field(node, "out", "'scale': 1" + more);
    Random random = new Random(1);
    double net = 0;
    double gross = 0;
    for (int i = 0; i < 20; i++) {
      double[] at = random.doubles(width(node)).toArray();
      double[] gains =
          IntStream.range(0, at.length)
              .mapToDouble(
                  axis ->
                      flow.at(moved(at, axis, 0.002)).get(axis)
                          - flow.at(moved(at, axis, -0.002)).get(axis))
              .toArray();
      net += Math.abs(Arrays.stream(gains).sum());
      gross += Arrays.stream(gains).map(Math::abs).sum();
    }

    assertThat(net).isLessThan(0.01 * gross);
  }

  private static int width(String node) {
    return node.endsWith("2D") ? 2 : 3;
  }

  private static Field field(String node, String output, String inputs) {
    return new Field(node, width(node) == 2 ? "uv" : "position", width(node), output, inputs);
  }

  private static double[] moved(double[] at, int axis, double by) {
    double[] moved = at.clone();
    moved[axis] += by;
    return moved;
  }

  private static double[] anywhere(String node) {
    String inputs = node.startsWith("fractal") ? "'scale': 1, 'octaves': 2" : "'scale': 1";
    return SAMPLED.computeIfAbsent(node, first -> sample(node, inputs, UnaryOperator.identity()));
  }

  /** Every call starts from the same random points. */
  private static double[] sample(String node, String inputs, UnaryOperator<double[]> place) {
    Field noise = field(node, "out", inputs);
    Random random = new Random(1);
    return IntStream.range(0, SAMPLES)
        .mapToDouble(
            i -> noise.at(place.apply(random.doubles(width(node), -50, 50).toArray())).get(0))
        .toArray();
  }

  private static double covariance(double[] a, double[] b) {
    return IntStream.range(0, SAMPLES).mapToDouble(i -> (a[i] - 0.5) * (b[i] - 0.5)).sum()
        / SAMPLES;
  }
}
