package dev.noodler.effects.simulation;

import static dev.noodler.effects.simulation.Run.assertNear;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.ground.Ground;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final String BUSY =
      """
      {'name': 'e', 'rate': 300, 'burst': 20, 'burstEvery': 0.3, 'anchor': 'walker', 'position': [0, 1, 0], 'speed': 2, 'spread': 2,
       'life': {'value': 1, 'variance': 0.5}, 'collision': 'bounce', 'spin': 1,
       'fields': [{'type': 'gravity'}, {'type': 'turbulence'}, {'type': 'vortex', 'volume': 'sphere', 'extent': 3}],
       'children': [{'on': 'collision', 'emitter': 'e', 'count': 0.2}],
       'update': 'velocity += randomDirection() * dt + groundNormal * dt;'}
      """;

  @Test
  void aTimeGivesTheSameParticlesHoweverItIsReached() {
    Run played = Run.effect("", BUSY, Ground.DUNES);
    for (double time = 0; time < 2; time += 0.013) {
      played.at(time).positions();
    }
    List<Vector3f> direct = Run.effect("", BUSY, Ground.DUNES).at(2).positions();

    assertThat(direct).hasSizeGreaterThan(300);
    assertThat(played.at(2).positions()).isEqualTo(direct);
    assertThat(played.at(3).at(2).positions()).isEqualTo(direct);
    assertThat(Run.effect("'seed': 1,", BUSY, Ground.DUNES).at(2).positions()).isNotEqualTo(direct);
  }

  @Test
  void aStepAllocatesNothing() {
    Simulation simulation = Run.effect("", BUSY, Ground.DUNES).at(6).simulation();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    threads.getCurrentThreadAllocatedBytes();

    long before = threads.getCurrentThreadAllocatedBytes();
    simulation.advanceTo(10);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;

    // The least object in each of the 240 steps would come to 3,840 bytes.
    assertThat(bytes).isLessThan(2000);
  }

  @Test
  void aNanKillsItsParticleAndIsReportedOnceAtItsPlaceInTheFile() {
    Run run =
        Run.effect(
            "",
            """
                {'name': 'e', 'burst': 100, 'life': 9, 'children': [{'on': 'death', 'emitter': 'c'}], 'update': [
                'size += dt;',
                '  color.r = sqrt(seed - min(age, 0.5));'
                ]}, {'name': 'c'}
                """,
            Ground.FLAT);
    long survivors =
        IntStream.range(0, 100).filter(i -> run.at(0).values("seed", 0)[i] >= 0.5).count();

    run.at(1).at(0).at(1);

    assertThat(run.count()).isEqualTo(survivors).isBetween(30, 70);
    assertThat(run.simulation().count(1)).isZero();
    assertThat(EffectFiles.locate(run.text(), run.simulation().problems()))
        .singleElement()
        .asString()
        .startsWith("3:4: warning")
        .contains("NaN");
  }

  @Test
  void scriptsKeepStateAndCallCurves() {
    Run run =
        Run.particle(
            """
            'attributes': {'heat': 3, 'path': [0, 0]}, 'curves': {'glow': {'linear': [[0, [0, 0, 0]], [10, [10, 20, 0]]]}},
            'create': 'heat *= 2;', 'update': 'heat -= dt; path.y = time; color = glow(heat);'
            """);

    assertThat(run.at(2).values("heat", 0)[0]).isCloseTo(4, within(0.02f));
    assertThat(run.values("path", 1)).containsExactly(2);
    assertThat(run.values("color", 1)[0]).isCloseTo(8, within(0.04f));
  }

  @ParameterizedTest
  @CsvSource({"distance, '3, 2, 1'", "oldestFirst, '2, 1, 3'", "newestFirst, '3, 1, 2'"})
  void particlesAreWrittenInTheOrderAskedFor(String sort, String heights) {
    Run run =
        Run.emitter(
            "'sort': '"
                + sort
                + "', 'burst': 1, 'burstEvery': 1, 'life': 2.9, 'position': {'overTime': [[0, [0, 9, 0]], [1, [0, 2, 0]], [2, [0, 1, 0]], [3, [0, 3, 0]]]}");

    assertThat(
            run.at(3.5).positions().stream().map(p -> "" + Math.round(p.y)).collect(joining(", ")))
        .isEqualTo(heights);
  }

  @Test
  void theEffectsColorScaleTimeScaleAndPreRollApplyToEveryParticle() {
    Run run =
        Run.effect(
                "'color': [0.5, 1, 1, 0.25], 'scale': 3, 'timeScale': 0.1, 'preRoll': 1,",
                "{'name': 'e', 'burst': 1, 'life': 4, 'speed': 2, 'spin': [0, 0, 1], 'stretch': 0.5, 'color': [0.5, 0, 0], 'size': {'value': 2, 'overLife': {'linear': [[0, 0], [1, 1]]}}}",
                Ground.FLAT)
            .at(0.1);

    double age = 1.01;
    assertNear(run.position(), 0, 3 * 2 * age, 0, 1e-4);
    assertNear(run.vectors(0, "size").get(0), 3 * age / 2, 3 * (age / 2 + 1), 3 * age / 2, 1e-4);
    assertNear(run.vectors(0, "rotation").get(0), 0, 0, age, 1e-4);
    assertThat(run.values("color", 0)).containsExactly(0.25f);
    assertThat(run.values("color", 3)).containsExactly(0.25f);
  }

  @Test
  void aScaledEffectMeetsTheGroundWhereItIs() {
    Run run =
        Run.effect(
            "'scale': 4,",
            "{'name': 'e', 'burst': 1, 'life': 9, 'position': [1, 1, 0], 'speed': -1, 'collision': 'bounce', 'bounce': 0}",
            (x, z) -> 1);

    assertNear(run.at(2).position(), 4, 1, 0, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'burst': 1e9, 'start': 1",
        "'rate': 1e9, 'start': 1",
        "'burst': 1, 'start': 1, 'children': [{'on': 'birth', 'emitter': 'e', 'count': 2000}]"
      })
  void tooManyParticlesAreRefusedAndEarlierTimesStillWork(String keys) {
    Run run = Run.emitter(keys);

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(run.simulation().advanceTo(2).diagnostics())
          .singleElement()
          .asString()
          .startsWith("e: error")
          .contains("1,000,000 live particles");
      assertThat(run.count()).isZero();
      assertThat(run.simulation().advanceTo(0.5).isOk()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1e300, '3,600'", "1, NaN, '3,600'", "20000, 3000, '2,000,000,000'"})
  void aTimeThatWouldTakeTooLongIsRefused(int burst, double time, String limit) {
    assertThat(Run.emitter("'burst': " + burst).simulation().advanceTo(time).diagnostics())
        .singleElement()
        .asString()
        .contains(limit);
  }

  @Test
  void aScriptsLongLoopCountsTowardsThatLimit() {
    String update = "for (int i = 0; i < 8000; i++) position.x = sin(position.x);";
    Run run = Run.emitter("'burst': 100, 'life': 999, 'update': '" + update + "'");
    assertThat(run.simulation().advanceTo(600).diagnostics())
        .singleElement()
        .asString()
        .contains("a script's loops");
  }

  @Test
  void particlesThatDieAtOnceStillCountAsWork() {
    Simulation simulation = Run.emitter("'rate': 1e6, 'life': 0").simulation();

    assertThat(simulation.advanceTo(3000).diagnostics())
        .singleElement()
        .asString()
        .contains("2,000,000,000");
  }

  @Test
  void outlinesFollowTheirCurvesInWorldSpace() {
    Run run =
        Run.effect(
            "'scale': 2,",
            "{'name': 'e', 'position': {'overTime': [[0, 0], [1, [1, 2, 3]]]}, 'fields': [{'type': 'gravity'}, {'type': 'kill', 'volume': 'box', 'extent': 4}]}",
            Ground.FLAT);

    List<Outline> outlines = run.at(2).simulation().outlines();

    assertThat(outlines).extracting(Outline::field).containsExactly(-1, 1);
    assertNear(outlines.get(0).center(), 2, 4, 6, 1e-6);
    assertNear(outlines.get(1).extent(), 8, 8, 8, 1e-6);
  }
}
