package dev.noodler.benchmarks.materialx;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_ATTRIBUTES;
import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BORDER_COLOR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindAttribLocation;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteSamplers;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetActiveAttrib;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glSamplerParameterfv;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform3fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.context.GlThread;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.ImageTextures;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.mesh.Shapes;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Draws MaterialX's GLSL untouched, in a context of its own, as MaterialX's viewer would bind it.
 */
final class ReferenceRenderer implements AutoCloseable {
  private static final int FRAMES_A_SECOND = 24;
  private static final List<Integer> ADDRESS_MODES =
      List.of(GL_CLAMP_TO_BORDER, GL_CLAMP_TO_EDGE, GL_REPEAT, GL_MIRRORED_REPEAT);
  private static final Map<String, Attribute> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("i_position", Attribute.POSITION),
          Map.entry("i_normal", Attribute.NORMAL),
          Map.entry("i_tangent", Attribute.TANGENT),
          Map.entry("i_texcoord_0", Attribute.UV),
          Map.entry("i_texcoord_1", Attribute.UV1),
          Map.entry("i_geomprop_st", Attribute.UV),
          Map.entry("i_color_0", Attribute.COLOR),
          Map.entry("i_color_1", Attribute.COLOR1));

  private final GlThread thread = GlThread.start().orElseThrow();
  private final Map<MeshSource, MeshBuffers> meshes = new HashMap<>();
  private final Map<String, Texture> images = new HashMap<>();

  /**
   * A picture for each shot, of which it takes the mesh, the size, the matrices and the time.
   *
   * @param unfiltered whether every image gives its nearest texel
   */
  CompletableFuture<Result<List<LinearImage>>> draw(
      Reference reference, List<Shot> shots, boolean unfiltered) {
    return thread.submit(
        () -> {
          int program = glCreateProgram();
          Deque<Runnable> cleanUp = new ArrayDeque<>(List.of(() -> glDeleteProgram(program)));
          try {
            link(program, reference);
            glUseProgram(program);
            for (int unit = 0; unit < reference.samplers().size(); unit++) {
              Reference.Sampler sampler = reference.samplers().get(unit);
              glUniform1i(glGetUniformLocation(program, sampler.name()), unit);
              bind(unit, sampler, unfiltered, cleanUp);
            }
            return Result.of(shots.stream().map(shot -> draw(program, shot)).toList());
          } catch (IllegalArgumentException e) {
            return Result.failure(Diagnostic.error(Place.WHOLE, String.valueOf(e.getMessage())));
          } finally {
            cleanUp.forEach(Runnable::run);
          }
        });
  }

  private static void link(int program, Reference reference) {
    attach(program, GL_VERTEX_SHADER, reference.vertex());
    attach(program, GL_FRAGMENT_SHADER, reference.pixel());
    ATTRIBUTES.forEach(
        (name, attribute) -> glBindAttribLocation(program, attribute.location(), name));
    glLinkProgram(program);
    if (glGetProgrami(program, GL_LINK_STATUS) != GL_TRUE) {
      throw new IllegalArgumentException(
          "its GLSL does not link: " + firstLine(glGetProgramInfoLog(program)));
    }
    IntBuffer unused = BufferUtils.createIntBuffer(1);
    for (int i = 0; i < glGetProgrami(program, GL_ACTIVE_ATTRIBUTES); i++) {
      String name = glGetActiveAttrib(program, i, unused, unused);
      if (!ATTRIBUTES.containsKey(name)) {
        throw new IllegalArgumentException("the mesh has no " + name);
      }
    }
  }

  private static void attach(int program, int stage, String source) {
    int shader = glCreateShader(stage);
    // LWJGL would copy a string to its own stack, which holds only 64 KiB.
    ByteBuffer text = MemoryUtil.memUTF8(source, false);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      glShaderSource(shader, stack.pointers(text), stack.ints(text.remaining()));
    } finally {
      MemoryUtil.memFree(text);
    }
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) != GL_TRUE) {
      throw new IllegalArgumentException(
          "its GLSL does not compile: " + firstLine(glGetShaderInfoLog(shader)));
    }
  }

  private static String firstLine(String log) {
    return log.lines().findFirst().orElse("");
  }

  /** Images are not decoded, as the shader does that. A missing one is a texel of its default. */
  private void bind(
      int unit, Reference.Sampler wanted, boolean unfiltered, Deque<Runnable> cleanUp) {
    float[] fallback = {0, 0, 0, 1};
    IntStream.range(0, wanted.fallback().size())
        .forEach(i -> fallback[i] = wanted.fallback().get(i).floatValue());
    int sampler = glGenSamplers();
    cleanUp.push(() -> glDeleteSamplers(sampler));
    boolean nearest = unfiltered || wanted.nearest() || wanted.file().isEmpty();
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, ADDRESS_MODES.get(wanted.u()));
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, ADDRESS_MODES.get(wanted.v()));
    glSamplerParameteri(
        sampler, GL_TEXTURE_MIN_FILTER, nearest ? GL_NEAREST : GL_LINEAR_MIPMAP_LINEAR);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, nearest ? GL_NEAREST : GL_LINEAR);
    glSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, fallback);
    glActiveTexture(GL_TEXTURE0 + unit);
    if (wanted.file().isEmpty()) {
      int texture = glGenTextures();
      cleanUp.push(() -> glDeleteTextures(texture));
      glBindTexture(GL_TEXTURE_2D, texture);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, fallback);
      glBindSampler(unit, sampler);
    } else {
      images.computeIfAbsent(wanted.file(), ReferenceRenderer::load).bind(unit, sampler);
    }
  }

  private static Texture load(String file) {
    Result<Texture> loaded =
        ImageTextures.load(Path.of(file), Type.Sampler.SAMPLER_2D, Sampling.ColorSpace.LINEAR);
    return loaded
        .value()
        .orElseThrow(() -> new IllegalArgumentException(loaded.diagnostics().get(0).message()));
  }

  private LinearImage draw(int program, Shot shot) {
    Matrix4f world = new Matrix4f(shot.objectTransform());
    Matrix4f inverse = new Matrix4f(world).invert();
    set(program, "u_worldMatrix", world);
    set(program, "u_worldInverseMatrix", inverse);
    set(program, "u_worldTransposeMatrix", new Matrix4f(world).transpose());
    set(program, "u_worldInverseTransposeMatrix", new Matrix4f(inverse).transpose());
    glUniformMatrix4fv(
        glGetUniformLocation(program, "u_viewProjectionMatrix"),
        true,
        floats(shot, EngineUniform.WORLD_TO_CLIP));
    glUniform3fv(
        glGetUniformLocation(program, "u_viewPosition"),
        floats(shot, EngineUniform.CAMERA_POSITION));
    glUniform1f(glGetUniformLocation(program, "u_time"), (float) shot.time());
    glUniform1f(
        glGetUniformLocation(program, "u_frame"), (float) (1 + FRAMES_A_SECOND * shot.time()));

    // Making a target binds a texture, so it gets a unit that no image has.
    glActiveTexture(GL_TEXTURE0 + glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS) - 1);
    Framebuffer target =
        Framebuffer.create(
                new Framebuffer.Layout(Framebuffer.Kind.EXACT, shot.width(), shot.height()))
            .orElseThrow();
    target.bind();
    target.clear(0, Float.NaN, Float.NaN, Float.NaN, Float.NaN);
    // The meshes are convex, so culling stands in for a depth test.
    glEnable(GL_CULL_FACE);
    meshes
        .computeIfAbsent(
            shot.mesh(),
            shape -> MeshBuffers.upload(Shapes.of((MeshSource.Shape) shape)).orElseThrow())
        .draw();
    LinearImage image = new LinearImage(shot.width(), shot.height(), target.readRgba());
    target.delete();
    return image;
  }

  private static void set(int program, String name, Matrix4f matrix) {
    glUniformMatrix4fv(glGetUniformLocation(program, name), false, matrix.get(new float[16]));
  }

  private static float[] floats(Shot shot, EngineUniform uniform) {
    double[] numbers = shot.engineValue(uniform).orElseThrow().toArray();
    float[] floats = new float[numbers.length];
    IntStream.range(0, numbers.length).forEach(i -> floats[i] = (float) numbers[i]);
    return floats;
  }

  @Override
  public void close() {
    thread.close();
  }
}
