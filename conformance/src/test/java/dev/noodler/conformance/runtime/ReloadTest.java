package dev.noodler.conformance.runtime;

import static dev.noodler.conformance.runtime.Workbench.red;
import static dev.noodler.conformance.runtime.Workbench.showing;
import static dev.noodler.conformance.runtime.Workbench.showingNode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.BundleException;
import dev.noodler.runtime.Material;
import dev.noodler.runtime.Pass;
import dev.noodler.runtime.Reload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnGlThread.class)
class ReloadTest {
  private Workbench bench;
  private Bundle bundle;

  @BeforeEach
  void exportTwoMaterials(@TempDir Path home) {
    bench =
        new Workbench(home)
            .write("a.noodle", showing("p * 2", 1))
            .write("b.noodle", showing("p + 10", 1));
    bundle = bench.load();
  }

  private Reload exportAndReload() {
    bench.export();
    return bundle.reload().orElseThrow();
  }

  @Test
  void aNewValueIsTakenWithoutCompiling() {
    Material a = bundle.material("a");
    bundle.material("b");
    assertThat(red(a)).isEqualTo(2);
    int program = glGetInteger(GL_CURRENT_PROGRAM);
    assertThat(bundle.reload()).isEmpty();
    bench.write("a.noodle", showing("p * 2", 3));
    Reload reload = exportAndReload();
    assertThat(reload.changed()).containsExactly("a");
    assertThat(reload.compiled()).isZero();
    assertThat(red(a)).isEqualTo(6);
    assertThat(glGetInteger(GL_CURRENT_PROGRAM)).isEqualTo(program);
    assertThat(bundle.reload()).isEmpty();
  }

  @Test
  void aConstantThatIsDraggedCompilesOnlyOnce() {
    List<Integer> compiled = new ArrayList<>();
    Material a = bundle.material("a");
    Exporter link = bench.exporter(Request.Mode.TUNE);
    for (int factor = 2; factor < 7; factor++) {
      bench.write(
          "a.noodle",
          showingNode("{'type': 'multiply', 'inputs': {'a': 0.5, 'b': " + factor + "}}", "n"));
      link.export(Map.of(), Watcher.NONE);
      compiled.add(bundle.reload().orElseThrow().compiled());
      assertThat(red(a)).isEqualTo(factor / 2f);
    }
    assertThat(compiled.subList(2, 5)).containsOnly(0);
  }

  @Test
  void newCodeKeepsWhatTheGameSetAndFreesTheOldProgram() {
    Material instance = bundle.material("a").instance().set("p", 5);
    red(instance);
    int old = glGetInteger(GL_CURRENT_PROGRAM);
    bench.write("a.noodle", showing("p * p", 1));
    assertThat(exportAndReload().compiled()).isPositive();
    assertThat(red(instance)).isEqualTo(25);
    assertThat(glIsProgram(old)).isFalse();
  }

  @Test
  void aReplacedImageIsFreedAndClosingFreesTheRest() throws IOException {
    bench.write(
        "a.noodle",
        showing(
            "tex2D(p, uv).rgb",
            "{'type': 'sampler2D', 'default': 'i.png', 'colorSpace': 'linear'}"));
    Files.write(bench.library.resolve("i.png"), new Bitmap(1, 1, 3, 8, (x, y, c) -> 255).png());
    bench.export();
    Material a = bundle.material("a");
    assertThat(red(a)).isEqualTo(1);
    int old = boundTexture(a);
    Files.write(bench.library.resolve("i.png"), new Bitmap(2, 2, 3, 8, (x, y, c) -> 0).png());
    assertThat(exportAndReload().compiled()).isZero();
    assertThat(glIsTexture(old)).isFalse();
    assertThat(red(a)).isZero();

    int last = boundTexture(a);
    int program = glGetInteger(GL_CURRENT_PROGRAM);
    glUseProgram(0);
    bundle.close();
    assertThat(glIsTexture(last) || glIsProgram(program)).isFalse();
    assertThatThrownBy(() -> red(a)).hasMessageContaining("is closed");
  }

  private static int boundTexture(Material material) {
    material.bind(Pass.MAIN);
    return glGetInteger(GL_TEXTURE_BINDING_2D);
  }

  @Test
  void aShaderThatTheDriverRefusesKeepsTheLastGoodPictureWhileOthersGoOn() throws IOException {
    Material a = bundle.material("a");
    Material b = bundle.material("b");
    Set<Path> before = shaders();
    bench.write("a.noodle", showing("p * 7", 1)).write("b.noodle", showing("p + 10", 2)).export();
    Path fresh =
        shaders().stream().filter(file -> !before.contains(file)).findFirst().orElseThrow();
    byte[] good = Files.readAllBytes(fresh);
    Files.writeString(fresh, "#version 330 core\nnot a shader");

    Reload reload = bundle.reload().orElseThrow();
    assertThat(reload.problems())
        .singleElement()
        .asString()
        .startsWith("a: ")
        .contains(fresh.toString(), "cannot compile");
    assertThat(List.of(red(a), red(b))).containsExactly(2f, 12f);
    assertThat(bundle.reload()).as("it is reported once").isEmpty();

    // As when a copy to another machine brings the manifest first.
    Files.write(fresh, good);
    assertThat(bundle.reload().orElseThrow().changed()).containsExactly("a");
    assertThat(red(a)).isEqualTo(7);
  }

  private Set<Path> shaders() throws IOException {
    try (Stream<Path> files = Files.list(bench.out.resolve("shaders/glsl330"))) {
      return files.collect(Collectors.toSet());
    }
  }

  @Test
  void removingAParameterOrAMaterialOrChangingATypeCrashesNoGame() throws IOException {
    Material a = bundle.material("a");
    Material b = bundle.material("b");
    bench.write("a.noodle", showing("p", "{'type': 'float3', 'default': [4, 0, 0]}"));
    Files.delete(bench.library.resolve("b.noodle"));
    assertThat(exportAndReload().problems()).containsExactly("b: it is no longer in the bundle.");
    assertThat(List.of(red(a.set("p", 9)), red(b))).containsExactly(4f, 11f);
    bench.write("a.noodle", showing("0.25", 1));
    exportAndReload();
    assertThat(a.parameters()).isEmpty();
    assertThat(red(a.set("p", 9))).isEqualTo(0.25f);
  }

  @Test
  void aMaterialFirstAskedForAfterItsFilesWereReplacedComesFromTheNewExport() {
    bench.write("a.noodle", showing("p * 8", 1)).export();
    assertThat(red(bundle.material("a"))).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format\": 2, \"programs\": 5} | is from a newer Noodler. It has format 2",
        "{\"format\": 1, \"programs\": [{ | is damaged",
        "{\"format\": 1, \"programs\": 5} | \"programs\" is not an array",
        "'' | is damaged"
      })
  void aManifestThatCannotBeReadIsRefusedAndARunningGameCarriesOn(String manifest, String message)
      throws IOException {
    Material a = bundle.material("a");
    Files.writeString(bench.out.resolve("manifest.json"), manifest);
    assertThatThrownBy(() -> Bundle.load(bench.out))
        .isInstanceOf(BundleException.class)
        .hasMessageContainingAll("manifest.json", message);
    assertThat(bundle.reload().orElseThrow().problems())
        .singleElement()
        .asString()
        .contains(message);
    assertThat(List.of(red(a), red(bundle.material("b")))).containsExactly(2f, 11f);
  }

  @Test
  void aPathThatLeavesTheBundleIsRefused() throws IOException {
    Path manifest = bench.out.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replace("shaders/", "../library/"));
    assertThatThrownBy(() -> Bundle.load(bench.out).material("a"))
        .isInstanceOf(BundleException.class)
        .hasMessageContaining("is outside the bundle");
  }
}
