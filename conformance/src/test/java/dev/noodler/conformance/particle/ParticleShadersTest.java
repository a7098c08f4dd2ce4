package dev.noodler.conformance.particle;

import static dev.noodler.conformance.particle.Materials.compile;
import static dev.noodler.conformance.particle.Materials.compiled;
import static dev.noodler.conformance.particle.Materials.showing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.split.Placements;
import dev.noodler.conformance.judge.Glslang;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.model.Wire;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shaders that particles get: what they take, where their work runs, and that they compile. */
class ParticleShadersTest {
  /** Reads every input, a texture, a derivative and the object's matrix. */
  private static final String RICH =
      """
      'age': {'type': 'particleAge'}, 'velocity': {'type': 'particleVelocity'},
      'tint': {'type': 'particleColor'}, 'dice': {'type': 'particleRandom'},
      'slide': {'type': 'particleAttribute', 'name': 'slide', 'pinType': 'float2'},
      'fade': {'type': 'lifeFade'}, 'round': {'type': 'spriteNormal'}, 'scale': {'type': 'objectScale'},
      'box': {'type': 'projectedParticle'}, 'deep': {'type': 'bumpOffset'},
      'texel': {'type': 'textureBias', 'inputs': {'texture': 'image', 'uv': 'deep', 'bias': 'age'}},
      'color': {'type': 'expression', 'code': 'c * t * d + length(v) * s.xyx * k + fwidth(b) * f',
        'inputs': {'c': 'tint.rgb', 't': 'texel.rgb', 'd': 'dice', 'v': 'velocity', 's': 'slide', 'k': 'scale', 'b': 'box.coords.x', 'f': 'box.facing'}},
      """;

  private static final String LIT =
      RICH
          + "'r': {'type': 'litOutput', 'inputs': {'baseColor': 'color', 'alpha': 'fade', 'normal': 'round'}}";

  private static final String BENDING =
      RICH
          + "'r': {'type': 'projectedOutput', 'inputs': {'writes': 1, 'alpha': 'color.out.x', 'normal': 'round'}}";

  @ParameterizedTest
  @EnumSource
  void theRealCompilersTakeEveryShape(Target target) {
    for (ParticleShape shape : ParticleShape.values()) {
      Glslang.check(compile(LIT, target, shape).orElseThrow().shader());
    }
    Glslang.check(compile(BENDING, target, null).orElseThrow().shader());
  }

  @Test
  void theLayoutHoldsOnlyTheComponentsThatAreRead() {
    String plain = "'r': {'type': 'unlitOutput'}";
    String alphaAndSpeed =
        showing(
            "{'type': 'multiply', 'inputs': {'a': 'c.a', 'b': 'twice.out.y'}}, 'c': {'type': 'particleColor'}, 'v': {'type': 'particleVelocity'}, 'twice': {'type': 'multiply', 'inputs': {'a': 'v', 'b': 2}}, 'unused': {'type': 'particleAge'}",
            "n");

    assertThat(inputs(plain, ParticleShape.BILLBOARD)).isEqualTo("position.xyz size.xy rotation.z");
    assertThat(inputs(plain, ParticleShape.VELOCITY))
        .isEqualTo("position.xyz velocity.xyz size.xy");
    assertThat(inputs(plain, ParticleShape.MESH)).isEqualTo("position.xyz size.xyz rotation.xyz");
    assertThat(inputs(plain, ParticleShape.BOX)).isEqualTo("position.xyz size.xyz rotation.xyz");
    assertThat(inputs(alphaAndSpeed, ParticleShape.BILLBOARD))
        .isEqualTo("position.xyz velocity.y color.w size.xy rotation.z");
    assertThat(compiled(LIT, ParticleShape.BILLBOARD).shader().attributes())
        .containsExactly(Attribute.UV);
    assertThat(compiled(LIT, ParticleShape.BOX).shader().attributes())
        .containsExactly(Attribute.POSITION);
    assertThat(compiled(LIT, null).shader().particles()).isNull();
  }

  @Test
  void theManifestGivesTheRecordInBytes() {
    Shader shader =
        compiled(
                showing("{'type': 'particleAttribute', 'name': 'heat'}", "n"),
                ParticleShape.BILLBOARD)
            .shader();

    assertThat(ShaderManifest.format(shader, "a").replace('"', '\''))
        .contains(
            "'shape': 'billboard'",
            "'stride': 28",
            "{'name': 'rotation', 'components': 'z', 'offset': 20}, {'name': 'heat', 'components': 'x', 'offset': 24}",
            "{'name': 'a_particle1', 'type': 'float3', 'location': 11, 'semantic': 'TEXCOORD6', 'offset': 16}");
    assertThat(shader.shadow().particles()).isEqualTo(shader.particles());
    assertThat(ShaderManifest.format(compiled(BENDING, null).shader(), "a"))
        .contains("\"writes\": \"normals\"");
  }

  @Test
  void aLongRecordTakesTheLocationsThatTheMeshLeavesAndThenIsRefused() {
    Shader longest = compiled(summing(8, "uv"), ParticleShape.MESH).shader();
    Shader besideASet = compiled(summing(7, "uvSet"), ParticleShape.MESH).shader();

    assertThat(longest.particles().slots())
        .extracting(ParticleLayout.Slot::location)
        .containsExactly(10, 11, 12, 13, 14, 15, 9, 8, 7, 6, 5);
    Glslang.check(longest);
    Glslang.check(besideASet);
    assertThat(compile(summing(8, "uvSet"), Target.GLSL330, ParticleShape.MESH).diagnostics())
        .singleElement()
        .asString()
        .contains("reads 41 numbers", "16 vertex attributes", "room for 40");
  }

  @ParameterizedTest
  @EnumSource
  void workOnAParticlesInputsLeavesThePixelStage(Target target) {
    String nodes =
        """
        'fade': {'type': 'lifeFade'}, 'dice': {'type': 'particleRandom'},
        'tint': {'type': 'multiply', 'inputs': {'a': 'fade', 'b': 'dice'}},
        'texel': {'type': 'texture', 'inputs': {'texture': 'image'}},
        """
            + showing("{'type': 'multiply', 'inputs': {'a': 'texel.rgb', 'b': 'tint'}}", "n");

    Compilation material = compile(nodes, target, ParticleShape.BILLBOARD).orElseThrow();

    Placements placements = material.placements();
    assertThat(List.of("fade", "dice", "tint"))
        .allSatisfy(id -> assertThat(placements.of(id).stages()).containsExactly(Stage.VERTEX));
    assertThat(placements.of("fade").reason()).contains("the same for the whole particle");
    assertThat(material.shader().file(Stage.FRAGMENT).text().contains("v_flat"))
        .isEqualTo(target != Target.CG);
  }

  @Test
  void cgTakesAFloorPerVertexEvenWhereThatCostsAVarying() {
    String nodes =
        "'age': {'type': 'particleAge'}, 'whole': {'type': 'floor', 'inputs': {'x': 'age'}}, 'uv': {'type': 'uv'}, "
            + showing(
                "{'type': 'expression', 'code': 'sin(u) * a + cos(u) * w', 'inputs': {'u': 'uv.out.x', 'a': 'age', 'w': 'whole'}}",
                "n");

    Compilation material = compile(nodes, Target.CG, ParticleShape.BILLBOARD).orElseThrow();

    assertThat(material.placements().of("whole").stages()).containsExactly(Stage.VERTEX);
  }

  @Test
  void anAttributeWithABadNameOrTypeIsRefusedAtItsSetting() {
    Map.of(
            "'name': 'two words'", "n.name",
            "'pinType': 'int'", "n.pinType",
            "'name': 'velocity'", "which is a float3")
        .forEach(
            (settings, message) ->
                assertThat(
                        Materials.check(
                                showing("{'type': 'particleAttribute', " + settings + "}", "n"))
                            .diagnostics())
                    .singleElement()
                    .asString()
                    .contains(message));
  }

  @Test
  void theEditorsShadersAreForTheSameParticlesButForThePicturesOfNodes() {
    CheckedGraph graph = Materials.checked(BENDING);
    List<Wire> pins = List.of(Wire.parse("color"), Wire.parse("box.mask"));

    Shader material = tunable(graph, new Showing.Material(), null).shader();
    Shader thumbnails = tunable(graph, new Showing.Pins(pins, false), null).shader();

    assertThat(material.projection()).isEqualTo(Projection.NORMALS);
    assertThat(thumbnails.particles()).isNull();
    assertThat(thumbnails.reads(EngineUniform.SCENE_DEPTH)).isFalse();
    assertThat(thumbnails.isAnimated()).isTrue();
    for (Showing showing : List.of(new Showing.Pins(pins, true), new Showing.NonFinite())) {
      Shader shader = tunable(graph, showing, null).shader();
      assertThat(shader.projection()).isEqualTo(Projection.COLOR);
      assertThat(shader.file(Stage.FRAGMENT).text()).contains("discard");
      Glslang.check(shader);
    }
  }

  @Test
  void aParticlesPreviewIsTunedWithNoCompile() {
    Tunable first = tunable(Materials.checked(LIT), new Showing.Material(), ParticleShape.VELOCITY);
    CheckedGraph dragged =
        Materials.checked(LIT.replace("'lifeFade'", "'lifeFade', 'inputs': {'fadeIn': 0.3}"));

    Shader tuned = first.tunedTo(dragged, NodeLibrary.builtIn()).orElseThrow().shader();

    assertThat(tuned.particles().shape()).isEqualTo(ParticleShape.VELOCITY);
    assertThat(tuned.files()).isEqualTo(first.shader().files());
    assertThat(tuned.uniforms()).isNotEqualTo(first.shader().uniforms());
  }

  private static Tunable tunable(
      CheckedGraph graph, Showing showing, @Nullable ParticleShape shape) {
    return Tunable.of(graph, NodeLibrary.builtIn(), showing, Room.LEAST, shape).orElseThrow();
  }

  /** A material that reads a node of the mesh, and so many attributes of four floats. */
  private static String summing(int attributes, String meshNode) {
    StringBuilder nodes = new StringBuilder("'m': {'type': '" + meshNode + "'}, ");
    String sum = "m.out.xyxy";
    for (int i = 0; i < attributes; i++) {
      nodes.append(
          "'a#': {'type': 'particleAttribute', 'name': 'a#', 'pinType': 'float4'}, 's#': {'type': 'add', 'inputs': {'b': 'a#', 'a': '"
                  .replace("#", String.valueOf(i))
              + sum
              + "'}}, ");
      sum = "s" + i;
    }
    return nodes + showing("{'type': 'length', 'inputs': {'x': '" + sum + "'}}", "n");
  }

  private static String inputs(String nodes, ParticleShape shape) {
    Map<String, String> components = new LinkedHashMap<>();
    for (ParticleLayout.Field field : compiled(nodes, shape).shader().particles().fields()) {
      components.merge(field.input().name(), "" + "xyzw".charAt(field.component()), String::concat);
    }
    return components.entrySet().stream()
        .map(input -> input.getKey() + "." + input.getValue())
        .collect(Collectors.joining(" "));
  }
}
