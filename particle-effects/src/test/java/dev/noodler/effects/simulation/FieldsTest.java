package dev.noodler.effects.simulation;

import static dev.noodler.effects.simulation.Run.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each field against the solution of its equation of motion. */
class FieldsTest {
  @Test
  void gravityMakesAParabola() {
    Run run =
        Run.particle("'speed': 5, 'direction': [3, 4, 0], 'fields': [{'type': 'gravity'}]").at(2);

    assertNear(run.position(), 3 * 2, 4 * 2 - 9.81 * 2 * 2 / 2, 0, 1e-4);
    assertNear(run.velocity(), 3, 4 - 9.81 * 2, 0, 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.8, 14, 16, 1e6})
  void dragOfAnyStrengthDecaysExponentially(double k) {
    Run run =
        Run.particle("'speed': 5, 'fields': [{'type': 'drag', 'strength': " + k + "}]").at(0.5);

    assertNear(run.velocity(), 0, 5 * Math.exp(-k / 2), 0, 2e-5);
    assertNear(run.position(), 0, 5 * (1 - Math.exp(-k / 2)) / k, 0, 2e-5);
  }

  @Test
  void airAndGravityTendToTheWindAndTheTerminalSpeed() {
    Run run =
        Run.particle(
                "'fields': [{'type': 'air', 'strength': 2, 'velocity': [3, 0, 0]}, {'type': 'gravity'}]")
            .at(1.5);

    double reached = 1 - Math.exp(-2 * 1.5);
    double lagging = 1.5 - reached / 2;
    assertNear(run.velocity(), 3 * reached, -9.81 / 2 * reached, 0, 1e-4);
    assertNear(run.position(), 3 * lagging, -9.81 / 2 * lagging, 0, 1e-4);
  }

  @Test
  void aRadialFieldPushesEvenlyAwayFromItsPosition() {
    Run run =
        Run.particle(
                "'position': [4, 4, 0], 'fields': [{'type': 'radial', 'strength': 2, 'position': [1, 0, 0]}]")
            .at(2);

    assertNear(run.position(), 4 + 0.6 * 4, 4 + 0.8 * 4, 0, 1e-4);
  }

  @Test
  void aRadialSpringOscillates() {
    Run run =
        Run.particle(
            "'position': [1, 0, 0], 'fields': [{'type': 'radial', 'strength': -4, 'power': -1}]");

    assertNear(run.at(5).position(), Math.cos(2 * 5), 0, 0, 2e-3);
  }

  @Test
  void anOrbitKeepsKeplersPeriodForTenTurns() {
    Run run =
        Run.particle(
            "'position': [4, 0, 0], 'speed': 2, 'fields': [{'type': 'radial', 'strength': -16, 'power': 2}]");

    assertNear(run.at(126).position(), 4 * Math.cos(63), 4 * Math.sin(63), 0, 0.02);
  }

  @Test
  void aVortexAddsAngularMomentumAtASteadyRate() {
    // The torque of a push of s / r around the axis is s, wherever the particle is.
    Run run =
        Run.particle(
                "'position': [1, 7, 0], 'fields': [{'type': 'vortex', 'strength': 3, 'power': 1}]")
            .at(2);

    assertThat(run.position().cross(run.velocity()).y).isCloseTo(3 * 2f, within(1e-3f));
    assertThat(run.position().y).isEqualTo(7);
  }

  @Test
  void aVolumeAxisPushesAlongAndAwayFromItsTurnedAxis() {
    // A quarter turn about z takes the axis from +y to -x.
    Run run =
        Run.particle(
            "'position': [0, 0, 1], 'fields': [{'type': 'volumeAxis', 'strength': 2, 'along': 1, 'away': 3, 'rotation': [0, 0, 1.5707963]}]");

    assertNear(run.at(1).position(), -1, 0, 1 + 3, 1e-4);
  }

  @Test
  void aVolumeAxisSwirlsAnticlockwiseFromAbove() {
    Run run =
        Run.particle("'position': [1000, 0, 0], 'fields': [{'type': 'volumeAxis', 'around': 2}]");

    assertNear(run.at(1).velocity(), 0, 0, -2, 2e-3);
  }

  @Test
  void turbulenceHasTheStrengthAskedForAndNoMean() {
    List<Vector3f> gained =
        Run.emitter(
                "'burst': 5000, 'volume': 'box', 'extent': 100, 'fields': [{'type': 'turbulence', 'strength': 180}]")
            .at(1 / 60.0)
            .vectors(0, "velocity");

    double squares = gained.stream().mapToDouble(Vector3f::lengthSquared).average().orElseThrow();
    assertThat(Math.sqrt(squares)).isCloseTo(180 / 60.0, within(0.06));
    assertNear(gained.stream().reduce(new Vector3f(), Vector3f::add).div(5000), 0, 0, 0, 0.12);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.3, -2, 1.1"})
  void turbulenceHasNoDivergence(float x, float y, float z) {
    float divergence = 0;
    float steepness = 0;
    for (int axis = 0; axis < 3; axis++) {
      Vector3f nudge = new Vector3f().setComponent(axis, 0.005f);
      Vector3f slope =
          turbulence(new Vector3f(x, y, z).add(nudge))
              .sub(turbulence(new Vector3f(x, y, z).sub(nudge)));
      divergence += slope.get(axis);
      steepness += slope.length();
    }

    assertThat(Math.abs(divergence)).isLessThan(steepness / 200);
  }

  @Test
  void aKillFieldKillsOnEntryOrOnLeaving() {
    Run entering =
        Run.particle(
            "'speed': 1, 'fields': [{'type': 'kill', 'volume': 'box', 'position': [0, 2, 0]}]");
    Run leaving =
        Run.particle(
            "'speed': 1, 'fields': [{'type': 'kill', 'volume': 'sphere', 'extent': 3, 'outside': true}]");

    for (Run run : List.of(entering, leaving)) {
      assertThat(run.at(1.49).count()).isOne();
      assertThat(run.at(1.52).count()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sphere, '0, 0, 0.4', 1",
    "sphere, '0.9, 0, 0.6', 0.5",
    "sphere, '1.6, 0, 0.8', 0",
    "box, '1.6, 0, 0.8', 0.4",
    "cylinder, '0.9, 1.4, 0.6', 0.5",
    "cylinder, '0, 1.8, 0', 0.2"
  })
  void aVolumeFadesItsFieldOverTheFalloff(String volume, String at, double share) {
    Run run =
        Run.particle(
            "'position': ["
                + at
                + "], 'fields': [{'type': 'gravity', 'strength': 60, 'volume': '"
                + volume
                + "', 'extent': [4, 4, 2], 'falloff': 0.5}]");

    assertNear(run.at(1 / 60.0).velocity(), 0, -share, 0, 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"overTime, 4", "overLife, 0.004"})
  void aCurveOnAStrengthIsIntegrated(String curve, String end) {
    Run run =
        Run.particle(
            "'fields': [{'type': 'gravity', 'strength': {'"
                + curve
                + "': {'linear': [[0, 0], ["
                + end
                + ", 4]]}}}]");

    assertNear(run.at(2).velocity(), 0, -2 * 2 / 2.0, 0, 0.02);
  }

  @Test
  void aParticleThatRunsAwayIsKilledAndReported() {
    Run run =
        Run.particle(
                "'position': [1, 0, 0], 'fields': [{'type': 'radial', 'strength': 1e6, 'power': -3}]")
            .at(1);

    assertThat(run.count()).isZero();
    assertThat(run.simulation().problems())
        .singleElement()
        .asString()
        .startsWith("e.fields: warning");
  }

  private static Vector3f turbulence(Vector3f at) {
    return Run.particle(
            "'position': ["
                + at.x
                + ", "
                + at.y
                + ", "
                + at.z
                + "], 'fields': [{'type': 'turbulence'}]")
        .at(1 / 60.0)
        .velocity();
  }
}
