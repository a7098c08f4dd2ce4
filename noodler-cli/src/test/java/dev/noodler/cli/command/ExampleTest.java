package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of the file format, from its text to pixels. */
class ExampleTest {
  private static final int SIZE = 32;

  @TempDir Path folder;
  private Path stripes;

  /** The image has a texel for each pixel, so that no filtering blurs the formula. */
  private static int texel(int x, int yFromBottom, int channel) {
    return new int[] {8 * x, 8 * yFromBottom, (x * 37 + yFromBottom * 91) % 256}[channel];
  }

  private static double decode(int srgb) {
    double c = srgb / 255.0;
    return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
  }

  @BeforeEach
  void writeTheExample() throws IOException {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        image.setRGB(x, SIZE - 1 - y, texel(x, y, 0) << 16 | texel(x, y, 1) << 8 | texel(x, y, 2));
      }
    }
    ImageIO.write(image, "png", folder.resolve("grain.png").toFile());
    stripes =
        Noodler.write(
            folder.resolve("stripes.noodle"),
            """
        {
          "format": 1,
          "name": "Stripes",
          "parameters": {
            "speed": {"type": "float", "default": 2},
            "grain": {"type": "sampler2D", "default": "grain.png", "colorSpace": "srgb"}
          },
          "nodes": {
            "grain": {"type": "parameter", "name": "grain"},
            "result": {"type": "unlitOutput", "inputs": {"color": "tinted", "alpha": 1}},
            "sample": {"type": "texture", "inputs": {"texture": "grain", "uv": "uv"}},
            "speed": {"type": "parameter", "name": "speed"},
            "time": {"type": "time"},
            "tinted": {"type": "multiply", "inputs": {"a": "sample.rgb", "b": "wave"}},
            "uv": {"type": "uv"},
            "wave": {"type": "expression", "code": "0.5 + 0.5 * sin(x * 20 + t * s)", "inputs": {"x": "uv.out.x", "t": "time", "s": "speed"}}
          },
          "layout": {"uv": [40, 80]}
        }
        """);
  }

  @Test
  void itChecksAndCompilesToGlslThatLinks() {
    Path out = folder.resolve("out");

    assertThat(Noodler.quietly("check", stripes))
        .isEqualTo("1 material checked: 0 errors, 0 warnings.\n");
    assertThat(Noodler.quietly("compile", stripes, "--target", "glsl330", "--out", out).lines())
        .containsExactly(
            out + "/stripes.vert",
            out + "/stripes.frag",
            out + "/stripes.json",
            out + "/stripes.shadow.vert",
            out + "/stripes.shadow.frag",
            out + "/stripes.shadow.json");
    Programs.run(
        "glslangValidator",
        "-l",
        out.resolve("stripes.shadow.vert"),
        out.resolve("stripes.shadow.frag"));
    Programs.run(
        "glslangValidator", "-l", out.resolve("stripes.vert"), out.resolve("stripes.frag"));
    assertThat(out.resolve("stripes.json"))
        .content()
        .contains(
            """
        {"name": "u_speed", "type": "float", "parameter": "speed", "default": 2}""",
            """
        {"name": "a_uv", "type": "float2", "location": 3, "semantic": "TEXCOORD0"}""",
            "\"cull\": \"back\"");
  }

  @Test
  void compileCanSayWhyEachNodeRunsWhereItDoes() {
    assertThat(
            Noodler.quietly("compile", stripes, "--target", "hlsl", "--out", folder, "--explain")
                .lines())
        .contains(
            "tinted: It runs per pixel because its input from sample changes from pixel to pixel.",
            "result: It gives each pixel its colour.");
  }

  @Test
  void itCompilesForParticlesOfAShape() {
    Noodler.quietly(
        "compile", stripes, "--target", "vulkan", "--out", folder, "--particles", "velocity");

    assertThat(folder.resolve("stripes.json"))
        .content()
        .contains("\"shape\": \"velocity\"", "\"stride\": 32");
  }

  @Test
  void itCompilesToCgThatDirect3dNineWouldTake() {
    Noodler.quietly("compile", stripes, "--target", "cg", "--out", folder);

    for (String stage : List.of("vertex", "fragment")) {
      Programs.run(
          "glslangValidator",
          "-D",
          "-V",
          "--hlsl-dx9-compatible",
          "--auto-map-bindings",
          "-S",
          stage.substring(0, 4),
          "-e",
          "main_" + stage,
          "-o",
          folder.resolve(stage + ".spv"),
          folder.resolve("stripes.cg"));
      assertThat(folder.resolve(stage + ".spv")).isNotEmptyFile();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void onTheQuadEveryPixelIsTheFormula(String split) throws IOException {
    Path out = folder.resolve("quad.pfm");

    Noodler.quietly(
        "render", stripes, "--out", out, "--mesh", "quad", "--size", SIZE, "--time", 0.7, "--set",
        "speed=3", "--split", split);

    Pfm image = Pfm.read(out);
    assertThat(image.size()).isEqualTo(SIZE);
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        double wave = 0.5 + 0.5 * Math.sin((x + 0.5) / SIZE * 20 + 0.7 * 3);
        for (int channel = 0; channel < 3; channel++) {
          // Drivers decode sRGB to within about half of an 8-bit step.
          assertThat(image.get(x, y, channel))
              .as("pixel %d, %d", x, y)
              .isCloseTo(decode(texel(x, y, channel)) * wave, within(0.003));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"teapot.obj", "shaderball.glb"})
  void itRendersOnMeshesThatOthersMade(String name) throws IOException {
    String materialx = System.getenv("NOODLER_MATERIALX");
    assumeTrue(materialx != null, "NOODLER_MATERIALX does not name a MaterialX folder");
    Path out = folder.resolve("mesh.png");

    Noodler.quietly(
        "render",
        stripes,
        "--out",
        out,
        "--size",
        96,
        "--mesh",
        Path.of(materialx, "resources", "Geometry", name));

    int[] pixels = ImageIO.read(out.toFile()).getRGB(0, 0, 96, 96, null, 0, 96);
    long bright = Arrays.stream(pixels).filter(rgb -> (rgb & 0x808080) != 0).count();
    assertThat(bright).as("pixels brighter than the backdrop").isBetween(300L, 6000L);
  }
}
