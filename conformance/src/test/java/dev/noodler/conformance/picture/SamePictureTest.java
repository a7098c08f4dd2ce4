package dev.noodler.conformance.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.shader.Target;
import dev.noodler.conformance.judge.Agreement;
import dev.noodler.conformance.judge.Glslang;
import dev.noodler.conformance.judge.Gpu;
import dev.noodler.conformance.judge.RoundTrip;
import dev.noodler.conformance.judge.Sketch;
import dev.noodler.conformance.random.RandomMaterial;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.Fog;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every target passes glslang, and draws what GLSL 330 draws. */
class SamePictureTest {
  private static final int USES_IN_A_PICTURE = 48;
  private static final Set<String> WITHOUT_CODE =
      Set.of(
          Node.PARAMETER,
          Node.EXPRESSION,
          Node.PORTAL_OUT,
          "subgraphInput",
          "subgraphOutput",
          "blankTexture");

  /** Their choice must be known when compiling. */
  private static final Set<String> WITH_CONSTANT_PINS = Set.of("staticSwitch", "uvSet", "colorSet");

  private record Use(Signature signature, int width) {
    @Override
    public String toString() {
      return signature.name() + " at " + width;
    }
  }

  static Stream<List<Use>> usesOfNodes() {
    List<Use> uses =
        NodeLibrary.builtIn().signatures().stream()
            .filter(node -> !node.isMaterialOutput() && !WITHOUT_CODE.contains(node.name()))
            .flatMap(
                node ->
                    IntStream.rangeClosed(
                            1,
                            node.inputs().stream()
                                    .anyMatch(pin -> pin.type() instanceof PinType.Open)
                                ? 4
                                : 1)
                        .mapToObj(width -> new Use(node, width)))
            .toList();
    return uses.stream()
        .collect(Collectors.partitioningBy(SamePictureTest::readsTexelsOrSize))
        .values()
        .stream()
        .flatMap(SamePictureTest::pictures);
  }

  private static Stream<List<Use>> pictures(List<Use> uses) {
    return IntStream.iterate(0, first -> first < uses.size(), first -> first + USES_IN_A_PICTURE)
        .mapToObj(first -> uses.subList(first, Math.min(uses.size(), first + USES_IN_A_PICTURE)));
  }

  /** Direct3D 9 can do neither, so nothing here can check such a node on the Cg target. */
  private static boolean readsTexelsOrSize(Use use) {
    PinType image = new PinType.Fixed(Type.Sampler.SAMPLER_2D);
    if (use.signature().inputs().stream().noneMatch(pin -> pin.type().equals(image))) {
      return false;
    }
    Sketch sketch = new Sketch("");
    String code = sketch.compile(shown(sketch, use), Target.CG).shader().files().get(0).text();
    return code.contains("tex2Dfetch") || code.contains("tex2Dsize");
  }

  @ParameterizedTest(name = "picture {index}")
  @MethodSource("usesOfNodes")
  void everyNodeAtEveryWidth(List<Use> uses) {
    Sketch sketch = new Sketch("").showingBothFaces();
    Wire color = sketch.rows(uses.stream().map(use -> shown(sketch, use)).toList());

    assertSamePicture(
        "row by row " + uses,
        target -> target != Target.CG || !readsTexelsOrSize(uses.get(0)),
        target ->
            Shot.of(sketch.compile(color, target).shader(), RandomMaterial.folder())
                .withSize(USES_IN_A_PICTURE, USES_IN_A_PICTURE)
                .withTime(0.73)
                .withObjectTransform(
                    new Matrix4f().rotateXYZ(0.4f, 0.9f, -0.3f).scale(2.1f, 2.4f, 1.9f)));
  }

  static List<Path> presets() {
    return MaterialLibrary.of(Presets.folder()).materials().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("presets")
  void everyPassOfEveryPresetCompilesOnEveryTarget(Path file) {
    MaterialLibrary library = MaterialLibrary.of(file);

    Stream.of(Target.values())
        .map(target -> library.compile(file, CompileOptions.of(target)).orElseThrow().shader())
        .flatMap(shader -> Stream.concat(Stream.of(shader), Stream.ofNullable(shader.shadow())))
        .toList()
        .parallelStream()
        .forEach(Glslang::check);
  }

  /** Drawing costs far more than checking, so these few stand for clipping, blending and maps. */
  @ParameterizedTest
  @ValueSource(strings = {"dissolve", "fire", "tiles"})
  void wholePresets(String name) {
    Path file = Presets.folder().resolve(name + ".noodle");
    MaterialLibrary library = MaterialLibrary.of(file);

    assertSamePicture(
        file.toString(),
        target ->
            Shot.of(
                    library.compile(file, CompileOptions.of(target)).orElseThrow().shader(),
                    file.getParent())
                .withSize(48, 48)
                .withTime(0.73));
  }

  /** The lamps are columns of matrices, which each language stores in its own way. */
  @ParameterizedTest
  @ValueSource(strings = {"wet-moss", "felt"})
  void bothLightingsUnderLampsAndFog(String name) {
    Path file = Presets.folder().resolve(name + ".noodle");
    MaterialLibrary library = MaterialLibrary.of(file);
    Preview night = Preview.DEFAULT.withScene(Scene.NIGHT).withFog(new Fog(0.1, 0.5, 0, 10));
    assertSamePicture(
        name,
        target ->
            Shot.of(
                    library.compile(file, CompileOptions.of(target)).orElseThrow().shader(),
                    file.getParent())
                .withPreview(night)
                .withSize(32, 32));
  }

  @Test
  void everyWayToSampleAndToDerive() {
    List<String> ways =
        List.of(
            "tex2D(image, at * 9)",
            "tex2Dlod(image, float4(at, 0, 1))",
            "tex2Dbias(image, float4(at * 4, 0, 1))",
            "tex2D(image, at, float2(0.4, 0), float2(0, 0.3))",
            "tex2Dgrad(image, at, ddx(at) * 5, ddy(at) * 5)",
            "tex2Dproj(image, float3(at, 2))",
            "tex2Dproj(image, float4(at, 7, 3))",
            "again(image, at)",
            "tex3D(volume, at.xyx)",
            "tex3Dlod(volume, at.xyxy)",
            "tex3Dbias(volume, at.xyxy)",
            "tex3Dproj(volume, at.xyxy)",
            "tex3D(volume, at.xyx, 0.1, 0.2)",
            "texCUBE(nd_environment, at.xyx - 0.4)",
            "texCUBElod(nd_environment, float4(at.xyx - 0.4, 3))",
            "texCUBEbias(nd_environment, float4(at.xyx - 0.4, 2))",
            "texCUBE(nd_environment, at.xyx - 0.4, 0.1, 0.2)",
            "float3(ddx(at.x * at.y), ddy(at.x * at.y), fwidth(at.x * at.x))");
    StringBuilder cg =
        new StringBuilder(
            "static float4 again(sampler2D s, float2 at) { return tex2D(s, at) * tex2D(s, at.yx); }\n");
    for (int i = 0; i < ways.size(); i++) {
      cg.append(
          "float3 way"
              + i
              + "(sampler2D image, sampler3D volume, float2 at : TEXCOORD0) { return ("
              + ways.get(i)
              + ").rgb; }\n");
    }
    Sketch sketch = new Sketch(cg.toString());
    Wire image = texture(sketch, Type.Sampler.SAMPLER_2D);
    Wire volume = texture(sketch, Type.Sampler.SAMPLER_3D);
    Wire color =
        sketch.rows(
            IntStream.range(0, ways.size())
                .mapToObj(
                    i ->
                        sketch.add(
                            Node.of("way" + i)
                                .withInput("image", image)
                                .withInput("volume", volume)))
                .toList());

    assertSamePicture(
        "row by row " + ways, target -> Sketch.quad(sketch.compile(color, target), ways.size()));
  }

  /** Direct3D 9 has neither function, so nothing here can check them on the Cg target. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CG")
  void aTextureGivesItsSizeAndItsTexels(Target target) {
    Sketch sketch =
        new Sketch(
            """
        float3 measure(sampler2D image) {
          float4 off = tex2Dfetch(image, int4(3, 1, 0, 0)) - tex2Dlod(image, float4(0.7, 0.5, 0, 0));
          return float3(tex2Dsize(image, 0).xy + 10 * tex2Dsize(image, 1).xy, length(off));
        }
        """);
    Wire color =
        sketch.add(Node.of("measure").withInput("image", texture(sketch, Type.Sampler.SAMPLER_2D)));

    LinearImage drawn = Gpu.draw(RoundTrip.of(Sketch.quad(sketch.compile(color, target), 1)));

    assertThat(Gpu.pixel(drawn, 0, 0).toArray())
        .containsExactly(new double[] {25, 13, 0, 1}, within(0.01));
  }

  private static void assertSamePicture(String what, Function<Target, Shot> shot) {
    assertSamePicture(what, target -> true, shot);
  }

  private static void assertSamePicture(
      String what, Predicate<Target> checked, Function<Target, Shot> shot) {
    Agreement agreement = new Agreement();
    Shot expected = RoundTrip.of(shot.apply(Target.GLSL330));
    for (Target target : EnumSet.complementOf(EnumSet.of(Target.GLSL330))) {
      if (checked.test(target)) {
        agreement.withGpu(
            target + ", " + what, expected, Gpu.draw(RoundTrip.of(shot.apply(target))));
      }
    }
    agreement.assertMeaningful();
  }

  /** Every output of a node, with each input of floats changing over the mesh in its own way. */
  private static Wire shown(Sketch sketch, Use use) {
    Node node = Node.of(use.signature().name());
    List<InputPin> pins = use.signature().inputs();
    for (int i = 0; i < pins.size(); i++) {
      InputPin pin = pins.get(i);
      Type type =
          pin.type() instanceof PinType.Fixed fixed
              ? fixed.type()
              : Type.FLOAT.withWidth(use.width());
      if (type instanceof Type.Sampler sampler) {
        node = node.withInput(pin.name(), texture(sketch, sampler));
      } else if (Parts.isFloatVector(type) && !(pin.fallback() instanceof Fallback.FromNode)) {
        String wave =
            "(" + type + ")(0.55 + 0.4 * sin(x.xyxy * float4(9, 7, 5, 11) + " + 2 * i + "))";
        node = node.withInput(pin.name(), sketch.formula(wave, sketch.add(Node.of("uv"))));
      } else if (pin.fallback() instanceof Fallback.Constant usual
          && !WITH_CONSTANT_PINS.contains(node.type())) {
        node = node.withInput(pin.name(), sketch.parameter(usual.literal().as(type).orElseThrow()));
      }
    }
    String id = sketch.add(node).node();
    Wire sum = sketch.formula("(float3)0");
    for (OutputPin pin : use.signature().outputs()) {
      Type type =
          pin.type() instanceof PinType.Fixed fixed
              ? fixed.type()
              : Type.FLOAT.withWidth(use.width());
      String part =
          type instanceof Type.Matrix
              ? "y._m00_m01_m10"
              : List.of("y", "y.xyx", "y", "y.xyz + 0.3 * y.w").get(type.size() - 1);
      sum = sketch.formula("x * 0.7 + " + part, sum, new Wire(id, pin.name(), ""));
    }
    return sum;
  }

  private static Wire texture(Sketch sketch, Type.Sampler type) {
    return sketch.parameter(
        type.toString(),
        new Parameter.Texture(
            type,
            type == Type.Sampler.SAMPLER_2D ? RandomMaterial.IMAGE : "",
            Sampling.DEFAULT,
            Json.object()));
  }
}
