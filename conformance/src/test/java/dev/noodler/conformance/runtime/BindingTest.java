package dev.noodler.conformance.runtime;

import static dev.noodler.conformance.runtime.Workbench.draw;
import static dev.noodler.conformance.runtime.Workbench.red;
import static dev.noodler.conformance.runtime.Workbench.showing;
import static dev.noodler.conformance.runtime.Workbench.showingNode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.Material;
import dev.noodler.runtime.ParticleLayout;
import dev.noodler.runtime.Pass;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.BufferUtils;

@ExtendWith(OnGlThread.class)
class BindingTest {
  private Workbench bench;

  @BeforeEach
  void makeLibrary(@TempDir Path home) {
    bench = new Workbench(home);
  }

  private Material only(String text) {
    return bench.write("m.noodle", text).load().material("m");
  }

  @Test
  void anInstanceFollowsItsMaterialButForWhatIsSetOnIt() {
    Material material = only(showing("p", 1));
    Material follower = material.instance();
    Material own = material.instance().set("p", 3);
    assertThat(List.of(red(follower), red(own), red(material))).containsExactly(1f, 3f, 1f);
    material.set("p", 2);
    assertThat(List.of(red(follower), red(own), red(own.instance()))).containsExactly(2f, 3f, 3f);
    assertThat(List.of(red(own.reset("p")), red(material.reset("p")))).containsExactly(2f, 1f);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int2 | [1, -2] | float(p.y) | -2 | 0 -7 | -7",
        "uint | 4000000000 | float(p >> 28u) | 14 | 2147483648 | 8",
        "bool | true | p ? 5.0 : 6.0 | 5 | 0 | 6",
        "float3x3 | [[1, 2, 3], [4, 5, 6], [7, 8, 9]] | mul(p, float3(0, 1, 0)) | 2 | 0 7 0 0 0 0 0 0 0 | 7"
      })
  void eachKindOfNumberArrivesFromTheFileAndFromTheGame(
      String type, String value, String code, float exported, String numbers, float set) {
    Material material = only(showing(code, "{'type': '" + type + "', 'default': " + value + "}"));
    assertThat(red(material)).isEqualTo(exported);
    assertThat(
            red(
                material.set(
                    "p", Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray())))
        .isEqualTo(set);
  }

  @Test
  void aWrongNameOrTypeSaysWhatWouldBeRight() {
    Bundle bundle =
        bench.write("floor.noodle", showing("float(p)", "{'type': 'int', 'default': 1}")).load();
    Material floor = bundle.material("floor");
    assertThatThrownBy(() -> bundle.material("flor"))
        .hasMessage("The bundle has no material \"flor\". It has floor.");
    assertThatThrownBy(() -> floor.set("q", 1))
        .hasMessage("The material \"floor\" has no parameter \"q\". It has p.");
    assertThatThrownBy(() -> floor.set("p", 0.5))
        .hasMessageEndingWith(
            "has the type int, and cannot be [0.5]. Give set() one whole number.");
    assertThatThrownBy(() -> floor.texture("p", 1)).hasMessageContaining("cannot be a texture");
    assertThatThrownBy(() -> bundle.engine().set("time", 1))
        .hasMessageContaining("It has nd_time, ");
    assertThatThrownBy(() -> bundle.engine().set("nd_sunColor", 1))
        .hasMessageContaining("3 values");
    assertThatThrownBy(() -> bundle.engine().set("nd_shadowMap", 1))
        .hasMessageEndingWith("Use texture().");
    assertThatThrownBy(() -> floor.reads("nd_sceneColour"))
        .hasMessageContaining("It has nd_sceneColor, ");
  }

  @Test
  void itTakesEveryUniformThatTheCompilerKnows() {
    Bundle bundle = bench.write("m.noodle", showing("p", 1)).load();
    for (EngineUniform uniform : EngineUniform.values()) {
      String name = uniform.identifier();
      assertThatThrownBy(() -> bundle.engine().set(name, new double[5]))
          .hasMessageContaining("has the type " + uniform.type() + ",");
    }
  }

  @Test
  void theEnginesValuesArriveUnderMappedNames() throws IOException {
    bench.write(
        "noodler.json",
        "{'export': {'bundle': {'targets': ['glsl330'], 'names': {'nd_time': 'g_Clock', 'a_position': 'inPosition'}}}}");
    Bundle bundle = bench.write("m.noodle", showingNode("{'type': 'time'}", "n")).load();
    bundle.engine().set("nd_time", 12);
    assertThat(red(bundle.material("m"))).isEqualTo(12);
    assertThat(glGetUniformLocation(glGetInteger(GL_CURRENT_PROGRAM), "g_Clock")).isNotNegative();
    assertThat(bundle.material("m").reads("nd_time")).isTrue();
    assertThat(bundle.material("m").reads("nd_sceneColor")).isFalse();
  }

  @Test
  void aGlobalOfTheLightingHasItsInitialValueUntilTheGameSetsIt() {
    bench.write(
        "lighting.cg",
        "uniform float level = 3; float3 lighting(Surface surface) { return level; }");
    Bundle bundle =
        bench
            .write(
                "m.noodle",
                "{'format': 1, 'nodes': {'r': {'type': 'litOutput', 'inputs': {'fog': false}}}}")
            .load();
    assertThat(red(bundle.material("m"))).isEqualTo(3);
    assertThat(bundle.engine().globals()).containsExactly("level");
    bundle.engine().set("level", 4);
    assertThat(red(bundle.material("m"))).isEqualTo(4);
  }

  @Test
  void theCameraGivesItsPlaceAndNearPlaneWithOrWithoutPerspective() {
    bench.write(
        "nodes/probe.cg",
        "float3 probe() { return float3(nd_nearPlane, nd_cameraPosition.z, nd_handedness); }");
    Bundle bundle = bench.write("m.noodle", showingNode("{'type': 'probe'}", "n")).load();
    Matrix4f view = new Matrix4f().translation(0, 0, -1);
    bundle.engine().camera(view, new Matrix4f().perspective(1, 1, 0.25f, 9));
    assertThat(draw(bundle.material("m"))).startsWith(new float[] {0.25f, 1, 1}, within(1e-6f));
    // A mirrored object's front faces wind the other way, and must not be culled.
    bundle
        .engine()
        .camera(view, new Matrix4f().ortho(-1, 1, -1, 1, 0.5f, 9))
        .object(new Matrix4f().scaling(-1, 1, 1));
    assertThat(draw(bundle.material("m"))).startsWith(new float[] {0.5f, 1, -1}, within(1e-6f));
  }

  @Test
  void aMeshWithNoColoursIsWhite() {
    assertThat(draw(only(showingNode("{'type': 'vertexColor'}", "n.out.rgb")))).startsWith(1, 1, 1);
  }

  @Test
  void aBlendedMaterialIsMixedInAndCastsNoShadow() {
    Material material =
        only(showing("p", 2).replace("'format': 1", "'format': 1, 'state': {'blend': 'additive'}"));
    assertThat(red(material)).isEqualTo(2.5f);
    assertThat(List.of(material.isBlended(), material.bind(Pass.SHADOW), material.bind(Pass.DEPTH)))
        .containsExactly(true, false, false);
  }

  /** The image is a row of six texels, of 0, 0.2, 0.4 and so on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8 | sampler2D | linear | repeat | nearest | tex2D(p, float2(1.2, 0.5)) | 0.2",
        "8 | sampler2D | linear | mirror | nearest | tex2D(p, float2(1.2, 0.5)) | 0.8",
        "8 | sampler2D | linear | clamp | nearest | tex2D(p, float2(1.2, 0.5)) | 1",
        "8 | sampler2D | linear | clamp | linear | tex2D(p, float2(0.5, 0.5)) | 0.5",
        "8 | sampler2D | srgb | clamp | nearest | tex2D(p, float2(0.6, 0.5)) | 0.3185",
        "16 | sampler2D | srgb | clamp | nearest | tex2D(p, float2(0.6, 0.5)) | 0.3185",
        "16 | sampler3D | linear | clamp | nearest | tex3D(p, float3(0.5, 0.5, 0.75)) | 0.8",
        "8 | samplerCUBE | linear | clamp | nearest | texCUBE(p, float3(0, -1, 0)) | 0.6"
      })
  void aTextureHasItsShapeColourSpaceAndSampling(
      int bits,
      String type,
      String space,
      String wrap,
      String filter,
      String sample,
      float expected)
      throws IOException {
    Files.write(
        bench.library.resolve("i.png"),
        new Bitmap(6, 1, 3, bits, (x, y, c) -> x * ((1 << bits) - 1) / 5).png());
    String parameter =
        "{'type': '%s', 'default': 'i.png', 'colorSpace': '%s', 'wrap': '%s', 'filter': '%s'}"
            .formatted(type, space, wrap, filter);
    assertThat(red(only(showing(sample + ".rgb", parameter)))).isCloseTo(expected, within(0.004f));
  }

  @Test
  void anExrImageKeepsItsFloatsAndItsLowerLeft() throws IOException {
    float[] rgba = new float[4 * Workbench.SIDE * Workbench.SIDE];
    IntStream.range(0, rgba.length).forEach(i -> rgba[i] = i % 4 == 3 ? 1 : 10.5f - i);
    Files.write(
        bench.library.resolve("i.exr"),
        Images.exr(new LinearImage(Workbench.SIDE, Workbench.SIDE, rgba.clone())).orElseThrow());
    assertThat(
            draw(
                only(
                    showing(
                        "tex2D(p, uv).rgb",
                        "{'type': 'sampler2D', 'default': 'i.exr', 'filter': 'nearest'}"))))
        .containsExactly(rgba);
  }

  @Test
  void aParticlesRecordTakesOnlyWhatItsMaterialReads() {
    bench.write("m.noodle", showingNode("{'type': 'particleVelocity'}", "n.out.y"));
    bench.write(
        "e.effect",
        "{'format': 1, 'emitters': [{'name': 'dots', 'material': 'm.noodle', 'burst': 1}]}");
    Material dots = bench.load().material("e#dots");
    ParticleLayout layout = dots.particles().orElseThrow();
    FloatBuffer record = BufferUtils.createFloatBuffer(layout.floats());
    layout
        .put(record, 0, "velocity", 6, 7, 8)
        .put(record, 0, "size", 4, 4, 4)
        .put(record, 0, "age", 9);
    int buffer = glGenBuffers();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, record, GL_STATIC_DRAW);
    assertThat(layout.shape()).isEqualTo("billboard");
    assertThat(layout.inputs()).contains("velocity").doesNotContain("age");
    assertThat(Workbench.draw(dots, () -> layout.attach(buffer))[0]).isEqualTo(7);
  }
}
