package dev.noodler.conformance.runtime;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.image.Srgb;
import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.Material;
import dev.noodler.runtime.Pass;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A library, its export, and a square that fills a small target. Texts have single quotes for
 * double ones.
 */
final class Workbench {
  static final int SIDE = 4;

  final Path library;
  final Path out;
  private final Path home;

  Workbench(Path home) {
    this.home = home;
    library = home.resolve("library");
    out = home.resolve("out");
    write("noodler.json", "{'export': {'bundle': {'targets': ['glsl330']}}}");
  }

  /**
   * An unlit material whose colour is Cg code, which may read {@code uv} and the one parameter
   * {@code p}.
   */
  static String showing(String code, String parameter) {
    String inputs =
        Stream.of("uv", "p")
            .filter(name -> Pattern.compile("\\b" + name + "\\b").matcher(code).find())
            .map(name -> "'" + name + "': '" + name + "'")
            .collect(Collectors.joining(", "));
    return """
        {'format': 1, 'parameters': {'p': %s}, 'nodes': {'p': {'type': 'parameter', 'name': 'p'}, 'uv': {'type': 'uv'},
         'code': {'type': 'expression', 'code': '%s', 'inputs': {%s}}, 'result': {'type': 'unlitOutput', 'inputs': {'color': 'code'}}}}"""
        .formatted(parameter, code, inputs);
  }

  /** The same, with a number for its parameter. */
  static String showing(String code, double value) {
    return showing(code, "{'type': 'float', 'default': " + value + "}");
  }

  /** An unlit material that shows a wire from the node {@code n}. */
  static String showingNode(String node, String wire) {
    return "{'format': 1, 'nodes': {'n': "
        + node
        + ", 'result': {'type': 'unlitOutput', 'inputs': {'color': '"
        + wire
        + "'}}}}";
  }

  Workbench write(String file, String text) {
    AtomicFiles.write(library.resolve(file), text.replace('\'', '"')).orElseThrow();
    return this;
  }

  Exporter exporter(Request.Mode mode) {
    return new Exporter(
        new Request(library, Destination.BUNDLE, out, mode), UserFolders.in(home.resolve("user")));
  }

  Outcome.Summary export() {
    Exporter exporter = exporter(Request.Mode.BUILD);
    Outcome outcome = exporter.export(Map.of(), Watcher.NONE);
    return outcome.summary().orElseThrow(() -> new AssertionError(outcome.diagnostics()));
  }

  Bundle load() {
    export();
    return Bundle.load(out);
  }

  /** The red of the lower left pixel. */
  static float red(Material material) {
    return draw(material)[0];
  }

  /** RGBA from the bottom row up, over a grey of 0.5. The mesh has only positions and UVs. */
  static float[] draw(Material material) {
    return draw(material, () -> {});
  }

  /** The same, with a change to its vertex array. */
  static float[] draw(Material material, Runnable attach) {
    Framebuffer target =
        Framebuffer.create(new Framebuffer.Layout(Framebuffer.Kind.EXACT, SIDE, SIDE))
            .orElseThrow();
    target.bindAndClearDepth();
    target.clear(0, 0.5f, 0.5f, 0.5f, 0.5f);
    int array = glGenVertexArrays();
    int buffer = glGenBuffers();
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(
        GL_ARRAY_BUFFER, new float[] {-1, -1, 0, 0, 3, -1, 2, 0, -1, 3, 0, 2}, GL_STATIC_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 16, 0);
    glEnableVertexAttribArray(3);
    glVertexAttribPointer(3, 2, GL_FLOAT, false, 16, 8);
    attach.run();
    material.draw(Pass.MAIN, () -> glDrawArrays(GL_TRIANGLES, 0, 3));
    float[] rgba = target.readRgba();
    target.delete();
    glDeleteBuffers(buffer);
    glDeleteVertexArrays(array);
    return rgba;
  }

  /**
   * The greatest difference, in 255ths of an sRGB screen's range or, beyond that range, of the
   * value.
   */
  static double worst(float[] expected, float[] actual) {
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> 255 * Math.abs(shown(expected[i]) - shown(actual[i])))
        .max()
        .orElseThrow();
  }

  private static double shown(float linear) {
    return linear > 1
        ? 1 + Math.log(linear)
        : Math.copySign(Srgb.encode(Math.min(1, Math.abs(linear))), linear);
  }
}
