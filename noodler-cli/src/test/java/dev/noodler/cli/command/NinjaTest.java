package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.material;
import static dev.noodler.cli.command.Noodler.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.presets.library.Presets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in examples/ninja, with the real Ninja and a process for each step. */
class NinjaTest {
  private static final String ROCK = "old props/rock #1 $5.noodle";

  @TempDir Path home;
  private Path library;
  private Path build;

  @Test
  void ninjaRunsTheStepsThatAnEditReachesAndGivesWhatOneStepWould() throws IOException {
    library = home.resolve("my library");
    build = Files.createDirectory(home.resolve("my build"));
    write(library.resolve("noodler.json"), "{'export': {'bundle': {'targets': ['glsl330']}}}");
    write(library.resolve("nodes/.my headers/speed.cg"), "#define SPEED 2");
    write(
        library.resolve("nodes/ripple.cg"),
        "#include '.my headers/speed.cg'\nfloat ripple() { return sin(nd_time * SPEED); }");
    material(
        library.resolve("waves.noodle"),
        "",
        "'w': {'type': 'ripple'}, 'r': {'type': 'unlitOutput', 'inputs': {'color': 'w'}}");
    material(
        library.resolve(ROCK),
        "'map': {'type': 'sampler2D', 'default': '../grey rock.png'}",
        """
        'map': {'type': 'parameter', 'name': 'map'}, 't': {'type': 'texture', 'inputs': {'texture': 'map'}},
        'r': {'type': 'unlitOutput', 'inputs': {'color': 't.rgb'}}""");
    paint(0x808080);
    Path configure = Presets.folder().resolve("../../examples/ninja/configure");
    Programs.run("env", "-C", build, "NOODLER=" + launcher(), configure, "../my library");

    assertThat(ninja()).contains(ROCK, "waves.noodle", "2 materials, 2 programs", "(0 compiled");
    assertThat(ninja()).contains("no work to do");
    assertIsWhatOneStepGives();

    write(library.resolve("nodes/.my headers/speed.cg"), "#define SPEED 3");
    assertThat(ninja()).contains("waves.noodle", "Merging").doesNotContain(ROCK);
    assertIsWhatOneStepGives();

    paint(0x402010);
    assertThat(ninja()).contains(ROCK, "Merging").doesNotContain("waves.noodle");
    assertIsWhatOneStepGives();

    Files.delete(library.resolve(ROCK));
    Files.delete(library.resolve("old props"));
    assertThat(ninja()).contains("1 material, 1 program").doesNotContain("Compiling");
    assertThat(ninja()).contains("no work to do");
    assertIsWhatOneStepGives();
  }

  private String ninja() {
    return Programs.run("ninja", "-C", build, "-j2");
  }

  private void assertIsWhatOneStepGives() {
    Path direct = home.resolve("direct");
    assertThat(Noodler.run("export", library, "--target", "bundle", "--out", direct).exit())
        .isZero();
    Programs.run("diff", "-r", direct, build.resolve("export"));
  }

  private void paint(int color) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, color);
    ImageIO.write(image, "png", library.resolve("grey rock.png").toFile());
  }

  /** Stands for the launcher, which would build Noodler again. */
  private Path launcher() throws IOException {
    Path script =
        Files.writeString(
            home.resolve("run noodler"),
            "#!/bin/sh\nNOODLER_USER_DIR='%s' exec '%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\"\n"
                .formatted(
                    home.resolve("user"),
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }
}
