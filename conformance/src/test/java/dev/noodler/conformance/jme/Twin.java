package dev.noodler.conformance.jme;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.mesh.Mesh;
import dev.noodler.preview.mesh.Shapes;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Sets the engine up as the preview is, in light that both can give exactly: even and white. */
final class Twin {
  private static final Map<Attribute, VertexBuffer.Type> BUFFERS =
      Map.of(
          Attribute.POSITION, VertexBuffer.Type.Position,
          Attribute.NORMAL, VertexBuffer.Type.Normal,
          Attribute.TANGENT, VertexBuffer.Type.Tangent,
          Attribute.UV, VertexBuffer.Type.TexCoord,
          Attribute.COLOR, VertexBuffer.Type.Color,
          Attribute.UV1, VertexBuffer.Type.TexCoord2,
          Attribute.UV2, VertexBuffer.Type.TexCoord3,
          Attribute.UV3, VertexBuffer.Type.TexCoord4,
          Attribute.COLOR1, VertexBuffer.Type.TexCoord5,
          Attribute.COLOR2, VertexBuffer.Type.TexCoord6);

  /** What is unlit is shown on black, where no glow is lost. */
  private static final SceneSource DARK = dark();

  final Game game = new Game();
  final AmbientLight ambient = new AmbientLight();
  final DirectionalLight sun;
  final Geometry geometry;
  final LinearImage preview;

  /**
   * What is unlit but asks for the sun's colour is shown in the studio, whose walls are left out.
   */
  private final boolean sunny;

  Twin(Path file, Material exported, MeshSource.Shape shape, Vector3f scale) {
    Shader shader =
        MaterialLibrary.of(file)
            .compile(file, CompileOptions.of(Target.GLSL330))
            .orElseThrow()
            .shader();
    // A bare metal has no use for the irradiance.
    boolean lit = shader.reads(EngineUniform.IRRADIANCE) || shader.reads(EngineUniform.ENVIRONMENT);
    sunny = !lit && shader.reads(EngineUniform.SUN_COLOR);
    game.background.set(lit ? ColorRGBA.White : ColorRGBA.BlackNoAlpha);
    SceneSource scene = lit ? Scene.FURNACE : sunny ? Scene.STUDIO : DARK;
    Preview plain = Preview.DEFAULT.withScene(scene).withFloor(Preview.Floor.OFF);
    Shot shot =
        Shot.of(shader, file.getParent())
            .withPreview(plain)
            .withMesh(shape)
            .withObjectTransform(new org.joml.Matrix4f().scale(scale.x, scale.y, scale.z))
            .withTime(Game.TIME)
            .withSize(Game.SIZE, Game.SIZE);
    preview = Game.PREVIEW.linear(shot).join().orElseThrow();

    Matrix4f eye = matrix(shot, EngineUniform.VIEW_TO_WORLD);
    game.camera.setLocation(eye.toTranslationVector());
    game.camera.lookAtDirection(
        new Vector3f(-eye.m02, -eye.m12, -eye.m22), new Vector3f(eye.m01, eye.m11, eye.m21));
    game.camera.setProjectionMatrix(matrix(shot, EngineUniform.WORLD_TO_CLIP).mult(eye));
    // To the last bit, or vertices snap to other fractions of a pixel and fine noise shows it.
    game.camera.getViewProjectionMatrix().set(matrix(shot, EngineUniform.WORLD_TO_CLIP));
    geometry = geometry(shape, exported);
    game.root.setLocalScale(scale);
    game.root.attachChild(geometry);
    if (exported.isTransparent() && shader.state().cull() == RenderState.Cull.NONE) {
      drawBackFirst();
    }
    ambient.setColor(game.background);
    game.root.addLight(ambient);
    sun =
        new DirectionalLight(
            vector(shot, EngineUniform.SUN_DIRECTION).negate(),
            new ColorRGBA(vector(shot, EngineUniform.SUN_COLOR)));
    game.root.addLight(sun);
  }

  /** What the export's warning tells a game to do. */
  private void drawBackFirst() {
    Geometry back = geometry.clone();
    back.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Front);
    geometry.getMaterial().getAdditionalRenderState().setFaceCullMode(FaceCullMode.Back);
    back.setQueueBucket(RenderQueue.Bucket.Transparent);
    geometry.setQueueBucket(RenderQueue.Bucket.Translucent);
    game.root.attachChild(back);
  }

  static Geometry geometry(MeshSource.Shape shape, Material material) {
    Mesh source = Shapes.of(shape);
    float[] vertices = source.vertices();
    com.jme3.scene.Mesh mesh = new com.jme3.scene.Mesh();
    BUFFERS.forEach(
        (attribute, buffer) -> {
          int width = attribute.type().width();
          float[] data = new float[width * source.vertexCount()];
          for (int i = 0; i < source.vertexCount(); i++) {
            System.arraycopy(
                vertices, i * Mesh.STRIDE + Mesh.offset(attribute), data, i * width, width);
          }
          mesh.setBuffer(buffer, width, data);
        });
    mesh.setBuffer(VertexBuffer.Type.Index, 3, source.indices());
    mesh.updateBound();
    Geometry geometry = new Geometry(shape.name(), mesh, material);
    geometry.setCullHint(Spatial.CullHint.Never);
    return geometry;
  }

  /** For each pixel, by how many steps of an sRGB byte the engine is furthest from the preview. */
  double[] errors() {
    LinearImage drawn = game.draw();
    double[] errors = errors(preview, drawn);
    return IntStream.range(0, errors.length)
        .filter(i -> !sunny || drawn.get(i % Game.SIZE, i / Game.SIZE, 3) > 0)
        .mapToDouble(i -> errors[i])
        .toArray();
  }

  static double[] errors(LinearImage first, LinearImage second) {
    float[] a = first.rgba();
    float[] b = second.rgba();
    double[] errors = new double[a.length / 4];
    for (int i = 0; i < a.length; i++) {
      double error = i % 4 == 3 ? 0 : 255 * Math.abs(encoded(a[i]) - encoded(b[i]));
      errors[i / 4] = Math.max(errors[i / 4], error);
    }
    return errors;
  }

  static double worst(double[] errors) {
    return Arrays.stream(errors).max().orElseThrow();
  }

  static double mean(LinearImage image, int channel) {
    float[] rgba = image.rgba();
    return IntStream.range(0, rgba.length / 4)
        .mapToDouble(i -> rgba[4 * i + channel])
        .average()
        .orElseThrow();
  }

  private static SceneSource dark() {
    try {
      Path file = Files.createTempFile("dark", ".exr");
      file.toFile().deleteOnExit();
      Files.write(file, Images.exr(new LinearImage(8, 4, new float[4 * 8 * 4])).orElseThrow());
      return new SceneSource.File(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Not clamped, so that what is brighter than white counts too. */
  private static double encoded(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  private static Vector3f vector(Shot shot, EngineUniform uniform) {
    Value value = shot.engineValue(uniform).orElseThrow();
    return new Vector3f((float) value.get(0), (float) value.get(1), (float) value.get(2));
  }

  private static Matrix4f matrix(Shot shot, EngineUniform uniform) {
    Value rows = shot.engineValue(uniform).orElseThrow();
    Matrix4f matrix = new Matrix4f();
    IntStream.range(0, 16).forEach(i -> matrix.set(i / 4, i % 4, (float) rows.get(i)));
    return matrix;
  }
}
