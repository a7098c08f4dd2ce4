package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.json.Json;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported materials among three's own lights, shadows, meshes and output. */
class ThreeSceneTest {
  private static final int MIDDLE = Site.SIZE / 2;

  /** A square of side 1 that is off screen, and whose shadow is the middle of the picture. */
  private static final String SUN_AND_BLOCKER =
      """
      window.sun = light(new THREE.DirectionalLight(0xffffff, Math.PI * Math.SQRT2), 6, 0, 6);
      window.blocker = light(new THREE.Mesh(new THREE.PlaneGeometry(1, 1)), 3, 0, 3);
      blocker.material.side = THREE.DoubleSide;
      sun.castShadow = blocker.castShadow = true;
      """;

  private static Path library;
  @AutoClose private static Site site;

  @BeforeAll
  static void open(@TempDir Path scratch) throws IOException {
    library = Samples.write(scratch.resolve("library"));
    site = Site.bench(scratch, Site.export(library, scratch.resolve("out")));
  }

  @BeforeEach
  void empty() {
    site.run("reset()");
  }

  /** White sends back 1 / pi of the irradiance, less 2% by which its diffuse lobe is normalised. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0    | ''
          0.5  | light(new THREE.DirectionalLight(0xffffff, Math.PI / 2), 0, 0, 1)
          0.75 | for (const share of [0.5, 0.25]) light(new THREE.DirectionalLight(0xffffff, Math.PI * share), 0, 0, 1)
          0.5  | light(new (await import("three/addons/lights/SunLight.js")).SunLight(0xffffff, Math.PI / 2), 0, 0, 1)
          0.25 | light(new THREE.PointLight(0xffffff, Math.PI), 0, 0, 2)
          0.5  | light(new THREE.PointLight(0xffffff, Math.PI, 0, 1), 0, 0, 2)
          0.21 | for (let i = 1; i <= 6; i++) light(new THREE.PointLight(0xffffff, Math.PI * 0.04 * i), 0, 0, 2)
          0.25 | light(new THREE.SpotLight(0xffffff, Math.PI, 0, 0.2), 0, 0, 2)
          0    | light(new THREE.SpotLight(0xffffff, Math.PI, 0, 0.2), 1, 0, 1).target.matrixWorld.setPosition(1, 0, 0)
          0.5  | scene.add(new THREE.AmbientLight(0xffffff, Math.PI / 2))
          0.5  | light(new THREE.HemisphereLight(0xffffff, 0, Math.PI / 2), 0, 0, 1)
          0    | light(new THREE.HemisphereLight(0xffffff, 0, Math.PI / 2), 0, 0, -1)
          """)
  void aWhiteMattSurfaceSendsBackEachKindOfLight(double expected, String lights) {
    assertThat(red(site.draw("await add('matt'); " + lights), 0, 0))
        .isCloseTo(expected, within(0.001 + 0.03 * expected));
  }

  @Test
  void theScenesEnvironmentLightsItAsItDoesThreesOwnMaterial() {
    LinearImage ours =
        site.draw(
            """
            const texels = new Uint8Array(4 * 64 * 32).map((_, i) => (i % 256 < 128 ? 255 : 20));
            scene.environment = new THREE.DataTexture(texels, 64, 32);
            scene.environment.mapping = THREE.EquirectangularReflectionMapping;
            scene.environment.needsUpdate = true;
            scene.environmentIntensity = 2;
            scene.environmentRotation.y = 1.3;
            window.ball = await add('matt', new THREE.SphereGeometry(0.9))""");
    LinearImage threes = site.draw("ball.material = new THREE.MeshLambertMaterial()");

    assertThat(Math.abs(red(threes, -0.6, 0) - red(threes, 0.6, 0))).isGreaterThan(0.5);
    for (double x : new double[] {-0.6, 0, 0.6}) {
      assertThat(red(ours, x, 0)).isCloseTo(red(threes, x, 0), within(0.03));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "matt, 1, 0",
    "matt, 0.7, 0.3",
    "matt, 0.2, 0.8",
    "shade, 0.6, 0.4",
    "unshadowed, 1, 1"
  })
  void threesShadowFallsOnItAtItsIntensityUnlessTheArtistSaidNo(
      String name, double intensity, double share) {
    LinearImage image =
        site.draw(
            SUN_AND_BLOCKER
                + "sun.shadow.intensity = %s; (await add('%s')).receiveShadow = true"
                    .formatted(intensity, name));

    assertThat(red(image, 0, 0.8)).isCloseTo(1, within(0.03));
    assertThat(red(image, 0, 0)).isCloseTo(share, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"DirectionalLight(0xffffff, 3)", "PointLight(0xffffff, 3, 0, 0)"})
  void itsShadowIsMovedAndClippedWithItUntilTheMeshGetsAnotherMaterial(String light) {
    LinearImage moved =
        site.draw(
            """
            (await add('matt')).receiveShadow = true;
            window.card = await add('caster', new THREE.PlaneGeometry(0.5, 1));
            card.position.set(3, 0, 3);
            card.material.set('shift', new THREE.Vector3(0.5, 0, 0));
            light(new THREE.%s, 12, 0, 12).castShadow = card.castShadow = true;
            """
                .formatted(light));
    LinearImage plain =
        site.draw("card.material = new THREE.MeshBasicMaterial({side: THREE.DoubleSide})");

    assertThat(red(moved, 0.5, 0.25)).isLessThan(0.1);
    assertThat(red(moved, 0.5, -0.25)).isGreaterThan(0.5);
    assertThat(red(moved, 0, 0.25)).isGreaterThan(0.5);
    assertThat(red(plain, 0, -0.25)).isLessThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NoToneMapping", "ACESFilmicToneMapping"})
  void theCanvasShowsAColourAsItDoesForThreesOwnMaterial(String mapping) {
    LinearImage ours =
        site.show(
            "renderer.toneMapping = THREE." + mapping + "; window.mesh = await add('opaque')");
    LinearImage threes =
        site.show(
            "mesh.material = new THREE.MeshBasicMaterial({color: new THREE.Color(2, 0.5, 0.125)})");

    assertThat(middle(ours)).containsExactly(middle(threes), within(1.0));
    assertThat(ours.get(MIDDLE, MIDDLE, 3)).isEqualTo(255);
  }

  @Test
  void threesFogCoversWhatIsLitAndNotWhatIsUnlit() {
    String fog = "scene.fog = new THREE.Fog(0xff0000, 0, 8); ";

    assertThat(middle(site.draw(fog + "await add('matt')")))
        .containsExactly(new double[] {0.5, 0, 0}, within(0.01));
    assertThat(red(site.draw("reset(); " + fog + "await add('opaque')"), 0, 0)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"opaque, 2", "alpha, 0.875", "premultiplied, 2.375", "additive, 1", "multiply, 1"})
  void eachBlendMixesWithAGreyBackground(String blend, double expected) {
    LinearImage image =
        site.draw("scene.background = new THREE.Color(0.5, 0.5, 0.5); await add('" + blend + "')");

    assertThat(red(image, 0, 0)).isCloseTo(expected, within(0.005));
  }

  @Test
  void culledFrontFacesShowTheBackOnesWhichKnowThatTheyAre() {
    assertThat(red(site.draw("window.mesh = await add('inside')"), 0, 0)).isZero();
    assertThat(red(site.draw("mesh.rotation.y = Math.PI"), 0, 0)).isEqualTo(0.75);
  }

  @Test
  void eachInstanceHasItsOwnObjectSpace() {
    LinearImage image =
        site.draw(
            """
            const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(2, 2), await noodler.loadMaterial('place'), 2);
            [-0.5, 0.5].forEach((x, i) => mesh.setMatrixAt(i, new THREE.Matrix4().makeScale(0.5, 1, 1).setPosition(x, 0, 0)));
            scene.add(mesh)""");

    assertThat(red(image, -0.25, 0)).isCloseTo(0.5, within(0.03));
    assertThat(red(image, 0.75, 0)).isCloseTo(0.5, within(0.03));
  }

  @Test
  void soHasEachPartOfABatch() {
    LinearImage image =
        site.draw(
            """
            const mesh = new THREE.BatchedMesh(1, 4, 6, await noodler.loadMaterial('place'));
            const part = mesh.addInstance(mesh.addGeometry(new THREE.PlaneGeometry(2, 2)));
            scene.add(mesh.setMatrixAt(part, new THREE.Matrix4().makeTranslation(-0.5, 0, 0)))""");

    assertThat(red(image, 0, 0)).isCloseTo(0.5, within(0.03));
  }

  @Test
  void aMeshWithNoTangentsGetsThemAlongItsU() {
    LinearImage image =
        site.draw(
            "await add('along', new THREE.PlaneGeometry(2, 2).rotateZ(Math.PI / 2).toNonIndexed())");

    assertThat(middle(image)).containsExactly(new double[] {0, 1, 0}, within(0.001));
  }

  @Test
  void bonesAndMorphTargetsPoseTheMesh() {
    LinearImage image =
        site.draw(
            """
            const geometry = new THREE.PlaneGeometry(0.4, 0.4);
            geometry.morphAttributes.position = [geometry.clone().translate(0.5, 0, 0).attributes.position];
            geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(new Array(16).fill(0), 4));
            geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(new Array(16).fill(0.25), 4));
            const mesh = (await noodler.loadMaterial('opaque')).applyTo(new THREE.SkinnedMesh(geometry));
            const bone = new THREE.Bone();
            scene.add(mesh.add(bone));
            mesh.bind(new THREE.Skeleton([bone]));
            bone.position.y = 0.5;
            mesh.morphTargetInfluences[0] = 1""");

    assertThat(red(image, 0.5, 0.5)).isEqualTo(2);
    assertThat(red(image, 0, 0)).isZero();
  }

  @Test
  void aMeshWhoseVRunsDownwardsIsTurnedOnRequest() {
    LinearImage image = site.draw("await add('uvs', undefined, {flipV: true})");

    assertThat(image.get(MIDDLE, 0, 1)).isCloseTo(1, within(0.01f));
  }

  @Test
  void texturesOfEachFormatAndSamplerStateReadAsInThePreview() {
    try (Renderer renderer = Renderer.open().orElseThrow()) {
      for (String name :
          List.of("srgb", "data", "sixteen", "fine", "bright", "blank", "volume", "cube")) {
        Shot shot =
            Restaging.shot(library.resolve(name + ".noodle")).withMesh(MeshSource.Shape.QUAD);
        double[] gaps =
            Restaging.gaps(
                renderer.linear(shot).join().orElseThrow(),
                site.draw(Restaging.script(name, shot)));

        assertThat(gaps[Site.SIZE * Site.SIZE - 1]).as(name).isLessThanOrEqualTo(2);
      }
    }
  }

  @Test
  void parametersOfAnyNameAreSetWithoutTouchingAClone() {
    String load =
        "window.mesh = await add(noodler.listMaterials().find(each => each.name.startsWith('odd')).name)";
    assertThat(middle(site.draw(load))).containsExactly(0.5, 1, 0.25);

    String set =
        """
        window.twin = mesh.material.set('__proto__', 0.75).clone();
        mesh.material.set(%s, 0.125).set('on', false).set('turn', new THREE.Matrix3(1, 0, 0, 1, 1, 0, 0, 0, 1))"""
            .formatted(Json.of(Samples.ODD_NAME));
    assertThat(middle(site.draw(set))).containsExactly(0.75, 0.875, 0);
    assertThat(middle(site.draw("twin.applyTo(mesh)"))).containsExactly(0.5, 1, 0.75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          noodler.loadMaterial('toString')  | the export has no material "toString"
          caster.set('shfit', 1)            | "caster" has no parameter "shfit". It has: shift.
          caster.set('shift', [1, 2])       | "shift" is a float3, which this value is not.
          caster.set('shift', 'red')        | "shift" is a float3, which this value is not.
          noodler.setGlobal('tiem', 1)      | there is no global "tiem". There are: time,
          """)
  void aSlipIsAnErrorThatSaysWhatThereIs(String call, String message) {
    Json thrown =
        site.run(
            "const caster = await noodler.loadMaterial('caster'); try { await "
                + call
                + " } catch (error) { return error.message }");

    assertThat(((Json.Text) thrown).value()).contains(message);
  }

  /** At a point of the plane that fills the picture, from -1 to 1. */
  private static double red(LinearImage image, double x, double y) {
    return image.get((int) (MIDDLE * (1 + x)), (int) (MIDDLE * (1 + y)), 0);
  }

  private static double[] middle(LinearImage image) {
    return IntStream.range(0, 3)
        .mapToDouble(channel -> image.get(MIDDLE, MIDDLE, channel))
        .toArray();
  }
}
