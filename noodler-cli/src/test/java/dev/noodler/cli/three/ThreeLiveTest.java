package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.browser.Chromium;
import dev.noodler.cli.command.Noodler;
import dev.noodler.graph.json.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A running page, while its library is exported again. */
class ThreeLiveTest {
  @TempDir Path scratch;

  @Test
  void aValueChangesWithNoCompileAGraphWithOneAndALostFileLeavesTheLastGoodMaterial()
      throws IOException {
    try (Site site = Site.bench(scratch, export(0.25, "float3(a, b, 0)"))) {
      site.draw(
          """
          window.mesh = await add('paint');
          mesh.material.set('b', 1);
          noodler.watch({interval: 10, onChange: names => window.changed ||= names[0], onError: () => window.failed = true})""");
      Json version = site.run("return mesh.material.version");

      export(0.5, "float3(a, b, 0)");
      assertThat(nextColor(site)).containsExactly(0.5f, 1, 0);
      assertThat(site.run("return mesh.material.version")).isEqualTo(version);

      export(0.5, "float3(0, a, b)");
      assertThat(nextColor(site)).containsExactly(0, 0.5f, 1);

      Files.delete(scratch.resolve("out/library.js"));
      site.browser().await("window.failed");
      assertThat(site.browser().eval("mesh.material.get('a')")).isEqualTo(Json.of(0.5));
    }
  }

  @Test
  void aGlobalOfTheLibrarysLightingHasItsDefaultUntilItIsSet() throws IOException {
    Path library = scratch.resolve("library");
    Noodler.write(
        library.resolve("lighting.cg"),
        "uniform float3 glow = 0.25;\nfloat3 lighting(Surface surface) { return glow; }");
    Noodler.material(library.resolve("toon.noodle"), "", "'out': {'type': 'litOutput'}");
    try (Site site = Site.bench(scratch, Site.export(library, scratch.resolve("out")))) {
      assertThat(site.draw("reset(); await add('toon')").get(0, 0, 0)).isEqualTo(0.25f);
      assertThat(site.draw("noodler.setGlobal('glow', new THREE.Color(2, 0, 0))").get(0, 0, 0))
          .isEqualTo(2);
    }
  }

  @Test
  void theExampleShowsNamesAsTextAndItsPixelsFollowAnEdit() throws IOException {
    try (Site site = new Site(scratch, export(1, "float3(a, b, 0)"), Site.EXAMPLE)) {
      Chromium browser = site.browser();
      browser.resize(900, 160);
      browser.await("document.querySelector('p')?.textContent.startsWith('Watching')");
      assertThat(browser.texts("option")).containsExactly(Samples.ODD_NAME);
      assertThat(browser.texts("label")).containsExactly("a");
      assertThat(browser.texts("img")).isEmpty();
      assertThat(greenPixels(site)).isZero();

      export(1, "float3(b, a, 0)");
      browser.await("document.querySelector('p').textContent === 'Updated paint.'");
      assertThat(greenPixels(site)).isGreaterThan(1000);
      assertThat(browser.errors()).isEmpty();
    }
  }

  private Path export(double a, String code) {
    Noodler.write(
        scratch.resolve("library/paint.noodle"),
        """
        {'format': 1, 'name': '%s',
         'parameters': {'a': {'type': 'float', 'default': %s, 'range': [0, 1]}, 'b': {'type': 'float', 'default': 0}},
         'nodes': {'a': {'type': 'parameter', 'name': 'a'}, 'b': {'type': 'parameter', 'name': 'b'}, %s,
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}}"""
            .formatted(Samples.ODD_NAME, a, Samples.expression(code, "a", "b")));
    return Site.export(scratch.resolve("library"), scratch.resolve("out"));
  }

  private static float[] nextColor(Site site) {
    site.browser().await("window.changed === 'paint'");
    return Arrays.copyOf(site.draw("window.changed = null").rgba(), 3);
  }

  private static long greenPixels(Site site) throws IOException {
    site.run("await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(site.browser().screenshot()));
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .filter(rgb -> (rgb >> 8 & 0xFF) > 200 && (rgb >> 16 & 0xFF) < 120)
        .count();
  }
}
