package dev.noodler.exchange.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDrawElements;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniform3f;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.glViewport;

import com.fasterxml.jackson.databind.JsonNode;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.preview.mesh.Mesh;
import dev.noodler.preview.mesh.Shapes;
import dev.noodler.preview.scene.MeshSource;
import java.util.Random;
import org.joml.Matrix4f;

/** Draws one pass of a bundle with plain OpenGL, on a tree in a wind, and keeps only the depth. */
final class DepthPicture {
  private static final int SIDE = 128;
  private static final int NOISE = 8;

  private DepthPicture() {}

  /** Needs a context, and leaves its objects for the end of that to free. */
  static float[] of(Bundle bundle, JsonNode material, JsonNode pass) {
    int program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, bundle.shader(pass, "glsl330", "vertex"));
    attach(program, GL_FRAGMENT_SHADER, bundle.shader(pass, "glsl330", "fragment"));
    glLinkProgram(program);
    assertThat(glGetProgrami(program, GL_LINK_STATUS))
        .as(glGetProgramInfoLog(program))
        .isEqualTo(GL_TRUE);
    glUseProgram(program);
    pass.get("uniforms")
        .forEach(
            each -> set(glGetUniformLocation(program, each.get("name").asText()), each, material));

    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    int depth = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT32F, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
    glViewport(0, 0, SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw(Shapes.of(MeshSource.Shape.PLANT));
    float[] depths = new float[SIDE * SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    assertThat(glGetError()).isZero();
    return depths;
  }

  private static void attach(int program, int stage, String text) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, text);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }

  private static void draw(Mesh mesh) {
    glBindVertexArray(glGenVertexArrays());
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, mesh.vertices(), GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices(), GL_STATIC_DRAW);
    for (Attribute each : Attribute.values()) {
      glEnableVertexAttribArray(each.location());
      glVertexAttribPointer(
          each.location(),
          each.type().width(),
          GL_FLOAT,
          false,
          4 * Mesh.STRIDE,
          4L * Mesh.offset(each));
    }
    glDrawElements(GL_TRIANGLES, 3 * mesh.triangleCount(), GL_UNSIGNED_INT, 0);
  }

  private static void set(int location, JsonNode uniform, JsonNode material) {
    JsonNode value =
        uniform.has("constant")
            ? material.get("constants").path(uniform.get("constant").asText())
            : material.get("parameters").path(uniform.path("parameter").asText());
    float[] numbers = {0.6f, 0.3f, 0.74f, 1};
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (float) (value.isArray() ? value.path(i) : value).asDouble(numbers[i]);
    }
    switch (uniform.get("type").asText()) {
      case "float" -> glUniform1f(location, numbers[0]);
      case "float2" -> glUniform2f(location, numbers[0], numbers[1]);
      case "float3" -> glUniform3f(location, numbers[0], numbers[1], numbers[2]);
      case "float4" -> glUniform4fv(location, numbers);
      case "float4x4" ->
          glUniformMatrix4fv(
              location, false, matrix(uniform.path("engine").asText()).get(new float[16]));
      case "sampler2D", "sampler3D", "samplerCUBE" ->
          noise(location, uniform.get("register").asInt());
      default -> glUniform1i(location, (int) numbers[0]);
    }
  }

  /** Numbers that round, so that another order of arithmetic would show. */
  private static Matrix4f matrix(String engine) {
    Matrix4f object =
        new Matrix4f().translate(0.11f, -0.07f, 0.3f).rotateXYZ(0.1f, 0.7f, 0.2f).scale(1.3f);
    Matrix4f view = new Matrix4f().lookAt(0.6f, 0.3f, 3.7f, 0, 0, 0, 0, 1, 0);
    return switch (engine) {
      case "objectToWorld" -> object;
      case "worldToObject" -> object.invert();
      case "viewToWorld" -> view.invert();
      case "worldToClip" -> new Matrix4f().perspective(0.7f, 1, 0.5f, 20).mul(view);
      default -> view;
    };
  }

  /** The same for every texture, with alphas on both sides of any clip. */
  private static void noise(int location, int unit) {
    int[] texels = new Random(1).ints(NOISE * NOISE).toArray();
    glUniform1i(location, unit);
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, NOISE, NOISE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  }
}
