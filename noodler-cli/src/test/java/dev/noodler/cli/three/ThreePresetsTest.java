package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Camera;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PointLight;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The presets, exported and drawn by three.js in Chromium. */
class ThreePresetsTest {
  private static final PointLight LAMP =
      new PointLight(Value.floats(1.5, 2, 2.5), Value.floats(6, 4, 2), 9);

  private static Site site;
  private static Renderer renderer;

  @BeforeAll
  static void open(@TempDir Path scratch) throws IOException {
    site = Site.bench(scratch, Site.export(Presets.folder(), scratch.resolve("out")));
    renderer = Renderer.open().orElseThrow();
  }

  @AfterAll
  static void close() {
    site.close();
    renderer.close();
  }

  static Stream<String> unlit() {
    return exported().filter(ThreePresetsTest::isUnlit);
  }

  static Stream<String> lit() {
    return exported().filter(name -> !isUnlit(name));
  }

  /** From near, since two drivers agree neither on mip levels nor on a triangle's edge. */
  @ParameterizedTest
  @MethodSource("unlit")
  void anUnlitPresetMatchesThePreviewInEveryPixel(String name) {
    Shot shot = Restaging.shot(file(name));
    if (name.equals("caustics")) {
      // It needs a sun. This patch has no pebble, at whose rim the drivers' derivatives differ.
      shot = shot.withScene(Scene.STUDIO).withMesh(MeshSource.Shape.GROUND);
      shot =
          shot.withPreview(
              shot.preview().withCamera(new Camera(0, 1.5, 0.15, Value.floats(0.3, 0, 0.4))));
    } else {
      shot = shot.withMesh(MeshSource.Shape.QUAD);
      shot =
          shot.withPreview(
              shot.preview().withCamera(new Camera(0, 0, 1, Value.floats(0, -0.25, 0))));
    }

    double[] gaps = gaps(name, shot);

    assertThat(gaps).hasSizeGreaterThan(Site.SIZE * Site.SIZE / 2);
    assertThat(gaps[gaps.length - 1]).isLessThanOrEqualTo(2);
  }

  @Test
  void aBlendedPresetWithTwoSidesDrawsItsBackFirstAsThePreviewDoes() {
    double[] gaps = gaps("fire", Restaging.shot(file("fire")));

    assertThat(gaps[gaps.length * 9 / 10]).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("lit")
  void aLitPresetLooksAsInThePreviewAndFollowsThreesSun(String name) {
    Shot own = Restaging.shot(file(name));
    double[] gaps = gaps(name, own.withPreview(own.preview().withLights(List.of(LAMP))));
    assertThat(gaps[gaps.length / 2]).as("the median gap").isLessThanOrEqualTo(3);

    double[] off =
        sums(
            site.draw(
                """
            scene.background = null;
            scene.children.filter(each => each.isLight).forEach(each => each.intensity = 0);
            window.sun = scene.children.find(each => each.isDirectionalLight);
            window.aim = x => sun.position.set(x, 1, 1).applyQuaternion(camera.quaternion)"""));
    LinearImage left = site.draw("sun.intensity = 3; sun.color.set(0xffffff); aim(-2)");
    LinearImage right = site.draw("aim(2)");
    double[] red = sums(site.draw("sun.color.set(0xff0000)"));

    double[] white = sums(right);
    assertThat(white[1]).isGreaterThan(off[1] + 1);
    assertThat(red).containsExactly(new double[] {white[0], off[1], off[2]}, within(0.01));
    assertThat(distance(left, right)).isGreaterThan(0.1 * (white[1] - off[1]));
  }

  private static double[] gaps(String name, Shot shot) {
    return Restaging.gaps(
        renderer.linear(shot).join().orElseThrow(), site.draw(Restaging.script(name, shot)));
  }

  private static double[] sums(LinearImage image) {
    float[] rgba = image.rgba();
    double[] sums = new double[3];
    for (int i = 0; i < rgba.length; i += 4) {
      for (int channel = 0; channel < 3; channel++) {
        sums[channel] += rgba[i + channel];
      }
    }
    return sums;
  }

  private static double distance(LinearImage one, LinearImage other) {
    float[] first = one.rgba();
    float[] second = other.rgba();
    return IntStream.range(0, first.length).mapToDouble(i -> Math.abs(first[i] - second[i])).sum();
  }

  private static Stream<String> exported() {
    Json.Arr names = (Json.Arr) site.run("return noodler.listMaterials().map(each => each.name)");
    return names.items().stream().map(name -> ((Json.Text) name).value());
  }

  private static boolean isUnlit(String name) {
    return TextFiles.read(file(name)).orElseThrow().contains("\"unlitOutput\"");
  }

  private static Path file(String name) {
    return Presets.folder().resolve(name + ".noodle");
  }
}
