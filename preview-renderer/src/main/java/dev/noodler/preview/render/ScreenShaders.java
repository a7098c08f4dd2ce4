package dev.noodler.preview.render;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;

import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.FixedFunction;
import dev.noodler.preview.gl.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The preview's own shaders, most of which cover their whole target. They compile on first use. */
final class ScreenShaders {
  /** The vertex shader that covers the target. */
  static final String COVER = "screen.vert";

  private record Key(String vertex, List<String> defined, List<String> files) {}

  private final Map<Key, Program> programs = new HashMap<>();

  /** A core profile draws nothing without a vertex array, even an empty one. */
  private final int noVertices = glGenVertexArrays();

  private final Bands bands;

  ScreenShaders(Bands bands) {
    this.bands = bands;
  }

  /** The fragment shader made of these resources. */
  BoundProgram program(String... files) {
    return program(List.of(), List.of(files));
  }

  /**
   * The same with some macros defined. A software rasteriser pays for both sides of a branch, so
   * what a frame does not need is left out of the shader.
   */
  BoundProgram program(List<String> defined, List<String> files) {
    return program(COVER, defined, files);
  }

  /** The same with another vertex shader, for a mesh. */
  BoundProgram program(String vertex, List<String> defined, List<String> files) {
    return new BoundProgram(
        programs.computeIfAbsent(
            new Key(vertex, List.copyOf(defined), List.copyOf(files)),
            key ->
                Program.compile(text(List.of(), List.of(vertex)), text(defined, files))
                    .orElseThrow()));
  }

  /** Overwrites the colour of the bound target. */
  void draw(BoundProgram program) {
    draw(program, false);
  }

  void draw(BoundProgram program, boolean writesDepth) {
    program.use();
    FixedFunction.apply(
        RenderState.DEFAULT.withDepth(RenderState.DepthTest.ALWAYS, writesDepth), false);
    glBindVertexArray(noVertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }

  /** Makes a layer show what a shader draws. */
  Layer show(Layer layer, BoundProgram program) {
    return layer.show(program, () -> drawInBands(program, false));
  }

  /** Draws what may be given up part of the way. */
  void drawInBands(BoundProgram program, boolean writesDepth) {
    bands.draw(() -> draw(program, writesDepth));
  }

  static ShaderText text(List<String> defined, List<String> files) {
    StringBuilder text = new StringBuilder("#version 330 core\n");
    defined.forEach(name -> text.append("#define ").append(name).append('\n'));
    for (String file : files) {
      try (InputStream in = requireNonNull(ScreenShaders.class.getResourceAsStream(file), file)) {
        text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new ShaderText("glsl", text.toString(), List.of());
  }
}
