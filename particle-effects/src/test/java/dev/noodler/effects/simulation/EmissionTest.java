package dev.noodler.effects.simulation;

import static dev.noodler.effects.simulation.Run.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.effects.ground.Ground;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmissionTest {
  @Test
  void aFastStreamIsEvenlySpaced() {
    float[] heights =
        Run.emitter("'rate': 1000, 'speed': 10, 'life': 9").at(0.5).values("position", 1);

    assertThat(heights).hasSize(500);
    for (int i = 0; i < 500; i++) {
      assertThat(heights[i]).isCloseTo((499 - i) * 0.01f, within(1e-4f));
    }
  }

  @Test
  void asManyLiveAsTheRateTimesTheLife() {
    assertThat(Run.emitter("'rate': 130, 'life': 2").at(11).count()).isEqualTo(260);
  }

  @Test
  void burstsRepeatWithinALoopAndStartAgainWithIt() {
    Run run =
        Run.effect(
            "'duration': 2,",
            "{'name': 'e', 'burst': 10, 'start': 0.5, 'burstEvery': 0.7, 'life': 99}",
            Ground.FLAT);

    assertThat(Stream.of(0.49, 0.5, 1.19, 1.2, 1.9, 2.49, 2.5).map(time -> run.at(time).count()))
        .containsExactly(0, 10, 10, 20, 30, 30, 40);
  }

  @Test
  void aMovingEmitterLeavesParticlesByDistanceWithItsVelocity() {
    String path =
        "'position': {'overTime': {'linear': [[0, [0, 0, 0]], [5, [10, 0, 0]]]}}, 'perMeter': 4, 'life': 99";
    float[] trail = Run.emitter(path).at(1.01 + 0.05).values("position", 0);

    assertThat(trail)
        .containsExactly(new float[] {2, 1.75f, 1.5f, 1.25f, 1, 0.75f, 0.5f, 0.25f}, within(1e-3f));
    assertNear(Run.emitter(path + ", 'inherit': 0.5").at(1).velocity(), 1, 0, 0, 1e-3);
    assertThat(Run.emitter(path).at(6.06).count()).as("the jump back is no distance").isEqualTo(48);
  }

  @ParameterizedTest
  @CsvSource({"box, 0.3333, 0.3333", "sphere, 0.2, 0.2", "cylinder, 0.25, 0.3333"})
  void aVolumeIsFilledEvenly(String volume, double across, double up) {
    List<Vector3f> all =
        Run.emitter("'burst': 8000, 'volume': '" + volume + "', 'extent': [2, 4, 6]")
            .at(0)
            .positions();

    // The mean squares of a solid that reaches from -1 to 1.
    assertThat(all.stream().mapToDouble(p -> p.x * p.x).average().orElseThrow())
        .isCloseTo(across, within(0.012));
    assertThat(all.stream().mapToDouble(p -> p.y * p.y / 4).average().orElseThrow())
        .isCloseTo(up, within(0.012));
    assertThat(all.stream().mapToDouble(p -> p.z * p.z / 9).average().orElseThrow())
        .isCloseTo(across, within(0.012));
  }

  @ParameterizedTest
  @CsvSource({"0, -1, 0", "0, 0, -1", "1, 2, 2"})
  void spreadFillsAConeAroundTheDirection(float x, float y, float z) {
    Vector3f axis = new Vector3f(x, y, z).normalize();
    List<Vector3f> all =
        Run.emitter(
                "'burst': 3000, 'speed': 1, 'spread': 0.6, 'direction': ["
                    + x
                    + ","
                    + y
                    + ","
                    + z
                    + "]")
            .at(0)
            .vectors(0, "velocity");

    assertThat(all)
        .allMatch(each -> each.angle(axis) < 0.601f && Math.abs(each.length() - 1) < 1e-5);
    axis.mul((float) (1 + Math.cos(0.6)) / 2);
    assertNear(
        all.stream().reduce(new Vector3f(), Vector3f::add).div(3000), axis.x, axis.y, axis.z, 0.02);
  }

  @Test
  void oneVarianceMovesComponentsTogetherAndSeveralApart() {
    Run run =
        Run.emitter(
                "'burst': 500, 'size': {'value': 2, 'variance': 1}, 'rotation': {'variance': [1, 1, 0]}, 'color': {'variance': 0.5}")
            .at(0);

    assertThat(run.vectors(0, "size"))
        .allMatch(size -> size.x == size.y && size.x >= 1 && size.x <= 3)
        .anyMatch(size -> size.x < 1.05)
        .anyMatch(size -> size.x > 2.95);
    assertThat(run.vectors(0, "rotation")).allMatch(turn -> turn.x != turn.y && turn.z == 0);
    assertThat(run.values("color", 3)).containsOnly(1);
  }

  @Test
  void theWalkersFeetPrintInTurnFlatOnASlopeAndFacingItsWay() {
    Run run =
        Run.effect(
                "'walker': {'heading': 1.5707963, 'turn': 0, 'speed': 2, 'stride': 1, 'stance': 0.4, 'splay': 0},",
                "{'name': 'e', 'anchor': 'feet', 'burst': 1, 'life': 9, 'sort': 'oldestFirst'},"
                    + "{'name': 'late', 'anchor': 'rightFoot', 'burst': 1, 'life': 9, 'start': 0.1}",
                (x, z) -> 0.5f * x + 0.25f * z)
            .at(1.55);

    // Facing +x, the left is -z.
    assertThat(run.values("foot", 0)).containsExactly(-1, 1, -1, 1);
    assertNear(run.positions().get(0), 0.5, 0.25 - 0.05, -0.2, 1e-5);
    assertNear(run.positions().get(3), 3.5, 1.75 + 0.05, 0.2, 1e-5);
    assertThat(run.values(1, "age", 0)).containsExactly(new float[] {0.95f}, within(1e-4f));
    Vector3f angles = run.vectors(0, "rotation").get(0);
    Quaternionf turn = new Quaternionf().rotationYXZ(angles.y, angles.x, angles.z);
    Vector3f normal = new Vector3f(-0.5f, 1, -0.25f).normalize();
    assertNear(turn.transform(new Vector3f(0, 1, 0)), normal.x, normal.y, normal.z, 1e-4);
    assertNear(turn.transform(new Vector3f(0, 0, -1)), 2 / Math.sqrt(5), 1 / Math.sqrt(5), 0, 1e-4);
    assertNear(run.simulation().walker().orElseThrow().right().sole(), 3.5, 1.8, 0.2, 1e-5);
  }

  @Test
  void aTurningWalkerKeepsToItsCircle() {
    Run run =
        Run.effect(
                "'walker': {'turn': 0.25},",
                "{'name': 'e', 'anchor': 'walker', 'perMeter': 2, 'life': 99}",
                Ground.FLAT)
            .at(10.1);

    assertThat(run.positions())
        .hasSize(24)
        .allMatch(each -> Math.abs(each.distance(4, 0, 0) - 4) < 1e-4);
  }
}
