package dev.noodler.cli.three;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.mesh.Mesh;
import dev.noodler.preview.mesh.Shapes;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PointLight;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a shot of the preview to the bench, and compares what the two draw. */
final class Restaging {
  private static final List<String> ATTRIBUTES =
      List.of(
          "position",
          "normal",
          "tangent",
          "uv",
          "color",
          "uv1",
          "uv2",
          "uv3",
          "color_1",
          "color_2");

  private static final List<EngineUniform> GLOBALS =
      List.of(
          EngineUniform.TIME,
          EngineUniform.WIND_DIRECTION,
          EngineUniform.WIND_INTENSITY,
          EngineUniform.WIND_SPEED,
          EngineUniform.GUST_INTENSITY,
          EngineUniform.GUST_SPEED,
          EngineUniform.PLAYER_POSITION);

  private Restaging() {}

  /** A material on its own mesh, with the furnace's even light and no floor. */
  static Shot shot(Path file) {
    Graph graph = GraphFiles.load(file).orElseThrow();
    Shader shader =
        MaterialLibrary.of(file)
            .compile(file, CompileOptions.of(Target.GLSL330))
            .orElseThrow()
            .shader();
    Preview preview =
        PreviewFormat.read(file, graph)
            .orElseThrow()
            .withScene(Scene.FURNACE)
            .withFloor(Preview.Floor.OFF)
            .withFog(Preview.DEFAULT.fog());
    return Shot.of(shader, file.getParent()).withPreview(preview).withSize(Site.SIZE, Site.SIZE);
  }

  /** The statement that builds a shot in three.js. */
  static String script(String name, Shot shot) {
    Json.Obj globals = Json.object();
    for (EngineUniform uniform : GLOBALS) {
      globals = globals.with(Keywords.of(uniform), value(shot, uniform));
    }
    Json description =
        mesh(Shapes.of((MeshSource.Shape) shot.mesh()))
            .with("globals", globals)
            .with("viewToWorld", value(shot, EngineUniform.VIEW_TO_WORLD))
            .with("sunDirection", value(shot, EngineUniform.SUN_DIRECTION))
            .with("sunColor", value(shot, EngineUniform.SUN_COLOR))
            .with("lamps", Json.array(shot.preview().lights().stream().map(Restaging::lamp)));
    return "await restage(" + Json.of(name) + ", " + description + ")";
  }

  /**
   * For each pixel that the preview's mesh covers, the widest gap in a channel, in steps of an sRGB
   * byte. Sorted.
   */
  static double[] gaps(LinearImage preview, LinearImage three) {
    return IntStream.range(0, Site.SIZE * Site.SIZE)
        .filter(
            i ->
                preview.get(i % Site.SIZE, i / Site.SIZE, 3) != 0
                    || preview.get(i % Site.SIZE, i / Site.SIZE, 0) != preview.get(0, 0, 0))
        .mapToDouble(
            i ->
                IntStream.range(0, 3)
                    .mapToDouble(
                        channel ->
                            Math.abs(
                                Math.rint(level(preview, i, channel))
                                    - Math.rint(level(three, i, channel))))
                    .max()
                    .orElseThrow())
        .sorted()
        .toArray();
  }

  /**
   * Above white the curve goes on as a logarithm, so that what is added to the furnace still
   * counts.
   */
  private static double level(LinearImage image, int pixel, int channel) {
    double light = image.get(pixel % Site.SIZE, pixel / Site.SIZE, channel);
    if (light > 1) {
      return 255 * (1 + 1.055 / 2.4 * Math.log(light));
    }
    return 255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
  }

  private static Json.Obj mesh(Mesh mesh) {
    float[] vertices = mesh.vertices();
    int[] indices = mesh.indices();
    ByteBuffer vertexBytes =
        ByteBuffer.allocate(4 * vertices.length).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer indexBytes = ByteBuffer.allocate(4 * indices.length).order(ByteOrder.LITTLE_ENDIAN);
    vertexBytes.asFloatBuffer().put(vertices);
    indexBytes.asIntBuffer().put(indices);
    return Json.object()
        .with("vertices", Base64.getEncoder().encodeToString(vertexBytes.array()))
        .with("indices", Base64.getEncoder().encodeToString(indexBytes.array()))
        .with("stride", Json.of(Mesh.STRIDE))
        .with("attributes", Json.array(Arrays.stream(Attribute.values()).map(Restaging::attribute)))
        .with(
            "placement",
            Json.of(Value.generate(Type.FLOAT4X4, i -> mesh.placement().get(i % 4, i / 4))));
  }

  private static Json attribute(Attribute attribute) {
    return Json.array(
        Stream.of(
            Json.of(ATTRIBUTES.get(attribute.location())),
            Json.of(attribute.type().width()),
            Json.of(Mesh.offset(attribute))));
  }

  private static Json lamp(PointLight lamp) {
    return Json.object()
        .with("position", Json.of(lamp.position()))
        .with("color", Json.of(lamp.color()))
        .with("range", Json.of(lamp.range()));
  }

  private static Json value(Shot shot, EngineUniform uniform) {
    return Json.of(shot.engineValue(uniform).orElseThrow());
  }
}
