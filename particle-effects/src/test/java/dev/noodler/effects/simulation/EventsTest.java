package dev.noodler.effects.simulation;

import static dev.noodler.effects.simulation.Run.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.effects.ground.Ground;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Collisions and children. */
class EventsTest {
  private static final String FALLS =
      "'fields': [{'type': 'gravity', 'strength': 10}], 'collision': 'bounce', ";

  @Test
  void aBounceRisesByTheSquareOfItsShareAndComesToRest() {
    Run run = Run.particle(FALLS + "'position': [0, 4, 0], 'bounce': 0.5");

    double landing = Math.sqrt(2 * 4 / 10.0);
    assertNear(run.at(1.5 * landing).position(), 0, 0.25 * 4, 0, 3e-3);
    assertNear(run.at(6).position(), 0, 0, 0, 1e-3);
    assertNear(run.velocity(), 0, 0, 0, 1e-6);
  }

  @Test
  void frictionStopsASlideWhereCoulombSays() {
    Run run = Run.particle(FALLS + "'speed': 4, 'direction': [1, 0, 0], 'friction': 0.5");

    assertNear(run.at(3).position(), 4 * 4 / (2 * 0.5 * 10), 0, 0, 0.02);
  }

  @ParameterizedTest
  @CsvSource({"0, 4.472", "0.25, 2.236", "0.6, 0"})
  void aParticleSlidesDownASlopeThatItsFrictionCannotHold(double friction, double acceleration) {
    Run run =
        Run.effect(
            "",
            "{'name': 'e', 'burst': 1, 'life': 9, " + FALLS + "'friction': " + friction + "}",
            (x, z) -> x / 2);

    assertThat((double) run.at(2).position().length())
        .isCloseTo(acceleration * 2 * 2 / 2, within(0.05));
  }

  @Test
  void noParticleEndsInsideTheStairs() {
    Run run =
        Run.effect(
            "",
            "{'name': 'e', 'burst': 300, 'life': 9, "
                + FALLS
                + "'position': [-0.5, 1.5, -1.5], 'speed': 5, 'spread': 3.2}",
            Ground.STAIRS);

    for (double time = 0.25; time < 4; time += 0.25) {
      assertThat(run.at(time).positions())
          .allMatch(p -> p.y > Ground.STAIRS.height(p.x, p.z) - 1e-3);
    }
  }

  @Test
  void childrenAreBornWhereTheirParentStartsLandsAndDies() {
    Run run =
        Run.effect(
                "",
                """
                {'name': 'e', 'burst': 1, 'position': [0, 2, 0], 'speed': 1, 'direction': [1, 0, 0], 'life': 9, 'collision': 'die',
                 'children': [{'on': 'birth', 'emitter': 'b', 'count': 3}, {'on': 'collision', 'emitter': 'c'}, {'on': 'death', 'emitter': 'd'}]},
                {'name': 'b', 'life': 9}, {'name': 'c', 'life': 9, 'speed': 1}, {'name': 'd', 'life': 9, 'inherit': 2}
                """,
                (x, z) -> x)
            .at(3);

    assertThat(run.count()).isZero();
    assertThat(run.vectors(1, "position")).hasSize(3).containsOnly(new Vector3f(0, 2, 0));
    assertNear(run.vectors(2, "velocity").get(0), -Math.sqrt(0.5), Math.sqrt(0.5), 0, 1e-4);
    assertNear(run.vectors(3, "position").get(0), 2 + 2, 2, 0, 0.04);
  }

  @Test
  void aParticleAtRestHasNoMoreChildren() {
    Run run =
        Run.effect(
            "'loop': false,",
            "{'name': 'e', 'burst': 1, 'life': 99, 'position': [0, 1, 0], "
                + FALLS
                + "'children': [{'on': 'collision', 'emitter': 'c'}]}, {'name': 'c', 'life': 99}",
            Ground.FLAT);

    // It lands at 4.47, 1.79, 0.72 and 0.29 metres a second, and then too gently to count.
    assertThat(run.at(20).simulation().count(1)).isEqualTo(4);
  }

  @Test
  void aCycleOfChildrenEndsAfterEightGenerations() {
    Run run = Run.particle("'children': [{'on': 'birth', 'emitter': 'e', 'count': 2}]");

    assertThat(run.at(1).count()).isEqualTo((1 << 9) - 1);
  }

  @Test
  void aFractionOfAChildIsAChance() {
    Run run =
        Run.effect(
            "",
            "{'name': 'e', 'burst': 4000, 'children': [{'on': 'death', 'emitter': 'c', 'count': 0.25}]}, {'name': 'c'}",
            Ground.FLAT);

    assertThat(run.at(1.1).simulation().count(1)).isBetween(900, 1100);
  }
}
