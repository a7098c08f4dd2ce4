package dev.noodler.conformance.effect;

import static dev.noodler.conformance.effect.Rig.RENDERER;
import static dev.noodler.conformance.effect.Rig.SIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Census;
import dev.noodler.preview.render.EffectPicture;
import dev.noodler.preview.render.EffectReport;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import dev.noodler.preview.scene.Sun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
  /** Level, and 2 m across at its target. */
  private static final Eye FRONT = new Eye(0, 0, 4, new Vector3d(0, 2, 0));

  private static final String IN_FRONT = "'position': [0, 2, 0], 'size': 1";

  private static final String FOUNTAIN =
      """
      'rate': 300, 'life': 1, 'speed': 3, 'spread': 0.4, 'collision': 'bounce',
      'fields': [{'type': 'gravity'}, {'type': 'turbulence'}]""";

  @TempDir static Path folder;
  private static Rig rig;

  @BeforeAll
  static void writeMaterials() {
    String tinted =
        """
        'nodes': {'tint': {'type': 'particleColor'},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'tint.rgb', 'alpha': 'tint.a'}}}""";
    rig =
        new Rig(folder)
            .material("solid", tinted)
            .material("veil", "'state': {'blend': 'alpha'}, " + tinted)
            .material("print", "'nodes': {'result': {'type': 'projectedOutput'}}")
            .material(
                "behind",
                """
                'nodes': {'color': {'type': 'sceneColor'}, 'depth': {'type': 'sceneDepth'},
                  'both': {'type': 'expression', 'code': 'float3(c.rg, d)', 'inputs': {'c': 'color', 'd': 'depth'}},
                  'result': {'type': 'unlitOutput', 'inputs': {'color': 'both'}}}""")
            .material(
                "smoke",
                """
                'state': {'blend': 'alpha'},
                'nodes': {'tint': {'type': 'particleColor'}, 'light': {'type': 'lightColor'},
                  'sun': {'type': 'sunShadow'},
                  'lit': {'type': 'expression', 'code': 'float3(s, c.gb)', 'inputs': {'s': 'sun', 'c': 'light'}},
                  'result': {'type': 'unlitOutput', 'inputs': {'color': 'lit', 'alpha': 'tint.a'}}}""");
  }

  @Test
  void eachEmitterIsOneDrawCallWhateverItsShape() {
    Staging staging =
        rig.staging(
            fountain("sprites", "veil", "billboard"),
            fountain("streaks", "veil", "velocity"),
            fountain("cubes", "solid", "mesh"),
            fountain("prints", "print", "box"));

    EffectReport report = Rig.picture(Rig.shot(staging, Scene.FURNACE, FRONT)).report();

    assertThat(report.emitters())
        .hasSize(4)
        .allMatch(count -> count.drawCalls() == 1 && Math.abs(count.live() - 300) < 10);
  }

  @Test
  void emittersAreDrawnInTheFilesOrderAndSeeThoseBeforeThem() {
    String red = Rig.single("red", "veil", IN_FRONT + ", 'color': [1, 0, 0, 1]");
    String green = Rig.single("green", "veil", IN_FRONT + ", 'color': [0, 1, 0, 0.25]");
    String cube = Rig.single("cube", "solid", "'mesh': 'cube', 'position': [0, 2, -2], 'size': 1");
    String lens = Rig.single("lens", "behind", IN_FRONT);

    assertThat(middle(red, green)).isEqualTo(new Vector3d(0.75, 0.25, 0));
    assertThat(middle(green, red)).isEqualTo(new Vector3d(1, 0, 0));
    // The cube's front is 4 + 2 - 0.5 m away.
    assertThat(middle(cube, red, green, lens).distance(0.75, 0.25, 5.5)).isLessThan(1e-3);
  }

  @Test
  void aTimeGivesTheSamePictureHoweverItWasReached() {
    Staging staging =
        rig.staging(
            "{'name': 'steps', 'material': 'print.noodle', 'anchor': 'feet', 'burst': 1, 'size': 0.3}",
            fountain("puffs", "smoke", "billboard"));
    Shot shot = Rig.shot(staging, Scene.DUNES, new Eye(0.3, 0.4, 7, new Vector3d()));
    int[] direct = Rig.picture(shot.withTime(1.31)).picture().argb();

    for (double time = 0; time < 1.31; time += 0.27) {
      assertThat(Rig.picture(shot.withTime(time)).picture().argb()).isNotEqualTo(direct);
    }
    assertThat(Rig.picture(shot.withTime(1.31)).picture().argb()).as("played").isEqualTo(direct);
    Rig.picture(shot.withTime(4).withCamera(OrbitCamera.DEFAULT.orbit(1, 0)));
    assertThat(Rig.picture(shot.withTime(1.31)).picture().argb()).as("scrubbed").isEqualTo(direct);
  }

  @Test
  void neitherPlayingNorAnotherMaterialRestartsTheSimulation() {
    Shot shot = Rig.shot(rig.staging(fountain("kept", "veil", "billboard")), Scene.FURNACE, FRONT);
    Rig.draw(shot);
    long before = census().simulations();

    Rig.draw(shot.withTime(1.1));
    Rig.draw(shot.withStaging(rig.staging(fountain("kept", "solid", "billboard"))).withTime(1.2));
    assertThat(census().simulations()).isEqualTo(before);
    Rig.draw(shot.withStaging(rig.staging(fountain("new", "solid", "billboard"))));
    assertThat(census().simulations()).isEqualTo(before + 1);
  }

  @Test
  void smokeAndMeshesShadeTheGroundAndTheParticlesUnderThem() {
    String over = "'position': [0, 2, 0], 'size': 1, 'color': [1, 1, 1, 0.7]";
    String cube = Rig.single("cube", "solid", "'mesh': 'cube', " + over);
    String cloud = Rig.single("cloud", "smoke", over);
    String probe = Rig.single("probe", "smoke", "'position': [0, 0.3, 0], 'size': 0.3");

    double open = underHighSun();
    double hidden = underHighSun(cube);
    assertThat(hidden).isLessThan(0.6 * open);
    // The manual's share: what the smoke leaves, to the power of 0.6.
    double left = Math.pow(0.3, 0.6);
    assertThat((underHighSun(cloud) - hidden) / (open - hidden)).isCloseTo(left, within(0.03));

    assertThat(underHighSun(probe)).isCloseTo(1, within(1e-3));
    assertThat(underHighSun(cube, probe)).isCloseTo(0, within(1e-3));
    assertThat(underHighSun(cloud, probe)).isCloseTo(left, within(0.15));
  }

  @Test
  void overdrawCountsTheLayersOfEachPixel() {
    // Three layers over a quarter of the frame, and one more over a sixteenth.
    Staging staging =
        rig.staging(
            "{'name': 'three', 'material': 'veil.noodle', 'burst': 3, 'life': 9, " + IN_FRONT + "}",
            Rig.single("one", "veil", "'position': [0, 2, 0], 'size': 0.5"));
    Shot shot = Rig.shot(staging.withOverdraw(true), Scene.FURNACE, FRONT);

    EffectPicture heat = Rig.picture(shot);

    assertThat(heat.report().overdraw()).contains(new EffectReport.Overdraw(3 / 4.0 + 1 / 16.0, 4));
    Vector3d four = Rig.middle(shot);
    assertThat(four.y).as("green").isGreaterThan(3 * Math.max(four.x, four.z));
    assertThat(Rig.picture(shot.withStaging(staging)).report().overdraw()).isEmpty();
  }

  @Test
  void outlinesFollowTheEdgesOfABox() {
    // Its front is at the target's depth, where it spans the middle half of the frame.
    Staging staging =
        rig.staging(Rig.single("box", "print", "'position': [0, 2, -0.5], 'size': 1"));
    Shot shot = Rig.shot(staging, Scene.FURNACE, FRONT);
    LinearImage plain = Rig.draw(shot);
    LinearImage outlined = Rig.draw(shot.withStaging(staging.withOutlines(true)));

    int row = SIDE / 2 + 6;
    // The back is 5 m away, and so 12.8 pixels from the middle.
    assertThat(
            IntStream.range(0, SIDE)
                .filter(x -> !Rig.rgb(plain, x, row).equals(Rig.rgb(outlined, x, row))))
        .containsExactly(15, 16, 19, 44, 47, 48);
  }

  @Test
  void aMissingMeshIsReportedAtItsEmitter() {
    Staging staging = rig.staging(Rig.single("debris", "solid", "'mesh': 'cube'"));
    Effect broken = Rig.effect(Rig.single("debris", "solid", "'mesh': 'gone.obj'"));

    Result<LinearImage> drawn =
        RENDERER.linear(Shot.of(new Staging(broken, staging.file(), staging.looks()))).join();

    assertThat(drawn.diagnostics().toString())
        .contains("test.effect: debris.mesh: error", "gone.obj");
  }

  @Test
  void aThousandEditsLeakNothing() {
    Staging first = rig.staging(fountain("a", "veil", "billboard"), fountain("b", "print", "box"));
    Shot shot = Rig.shot(first, Scene.FURNACE, FRONT).withSize(4, 4).withTime(0.05);
    int settled = 0;
    for (int edit = 0; edit < 1000; edit++) {
      // Each has new names and new numbers.
      List<Emitter> emitters = new ArrayList<>();
      Map<String, Staging.Look> looks = new HashMap<>();
      for (Emitter emitter : first.effect().emitters()) {
        String name = emitter.name() + edit;
        emitters.add(emitter.withName(name).with(Emitter.BURST, Quantity.of(edit % 20)));
        looks.put(name, first.looks().get(emitter.name()));
      }
      Effect effect = first.effect().withEmitters(emitters);
      Rig.draw(shot.withStaging(new Staging(effect, first.file(), looks, false, edit % 50 == 0)));
      settled = edit == 100 ? census().objects() : settled;
    }
    assertThat(census().objects()).isEqualTo(settled);
  }

  private static Census census() {
    return RENDERER.census().join().orElseThrow();
  }

  private static String fountain(String name, String material, String shape) {
    return "{'name': '%s', 'material': '%s.noodle', 'shape': '%s', %s%s}"
        .formatted(name, material, shape, shape.equals("mesh") ? "'mesh': 'cube', " : "", FOUNTAIN);
  }

  private static Vector3d middle(String... emitters) {
    return Rig.middle(Rig.shot(rig.staging(emitters), Scene.FURNACE, FRONT));
  }

  /** The red in the middle of the frame, which is the probe if there is one, or the sand. */
  private static double underHighSun(String... emitters) {
    boolean probed = List.of(emitters).toString().contains("probe");
    Eye eye = new Eye(0, 0.3, 3, new Vector3d(0, probed ? 0.35 : 0, 0));
    Shot shot = Rig.shot(rig.staging(emitters), Scene.DUNES, eye);
    return Rig.middle(shot.withPreview(shot.preview().withSun(new Sun(0, Math.PI / 2, 1)))).x;
  }
}
