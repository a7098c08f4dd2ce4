package dev.noodler.nodes.values;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The generated GLSL, drawn to one pixel. The engine's uniforms are bound as if they were
 * parameters, so that a case decides them and the preview's scene does not.
 */
final class Gpu implements Rig.Device, AutoCloseable {
  private final Renderer renderer = Renderer.open().orElseThrow();
  private final Map<Compilation, Shader> shaders = new HashMap<>();
  private final Map<TestImage, Parameter> images = new HashMap<>();
  private final Path folder;

  /** Images are written to {@code folder}. */
  Gpu(Path folder) {
    this.folder = folder;
  }

  @Override
  public Value shade(Compilation material, Json.Obj values) {
    Shader shader = shaders.computeIfAbsent(material, first -> withoutEngine(first.shader()));
    Map<String, Parameter> parameters = new HashMap<>();
    for (Uniform uniform : shader.uniforms()) {
      String name = ((Uniform.OfParameter) uniform).name();
      values.get(name).ifPresent(json -> parameters.put(name, parameter(json, uniform.type())));
    }
    Shot shot =
        Shot.of(shader, folder)
            .withMesh(MeshSource.Shape.QUAD)
            .withSize(1, 1)
            .withParameters(parameters);
    LinearImage image = renderer.linear(shot).join().orElseThrow();
    return Value.generate(Type.FLOAT4, channel -> image.get(0, 0, channel));
  }

  private Parameter parameter(Json json, Type type) {
    return type instanceof Type.Sampler sampler
        ? images.computeIfAbsent(
            TestImage.of(sampler, json),
            image -> image.write(folder.resolve(images.size() + ".png")))
        : Parameter.Numeric.of(Rig.value(json, type));
  }

  private static Shader withoutEngine(Shader shader) {
    List<Uniform> uniforms =
        shader.uniforms().stream()
            .map(
                uniform ->
                    uniform instanceof Uniform.OfEngine
                        ? new Uniform.OfParameter(
                            uniform.identifier(),
                            uniform.identifier(),
                            Wiring.blank(uniform.type()))
                        : uniform)
            .toList();
    return new Shader(
        shader.target(), shader.files(), shader.attributes(), uniforms, shader.state());
  }

  @Override
  public void close() {
    renderer.close();
  }
}
