package dev.noodler.exchange.materialx;

import java.util.Arrays;
import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import java.nio.file.Files;
import dev.noodler.graph.model.Graph;
import java.io.IOException;
import java.util.List;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import dev.noodler.cli.probe.QuadPoint;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.scene.Shot;
import java.util.stream.Stream;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.TypeChecker;
import java.io.UncheckedIOException;
import dev.noodler.graph.type.Value;

import dev.noodler.exchange.materialx.translate.Translator;

/** A document that a test wrote, and what came of it. */
public record Imported(Path file, Result<List<Translator.Translated>> result) {
  /** Imports the elements of a 1.39 document. */
  public static Imported of(Path folder, String elements) {
    return of(folder, "1.39", elements);
  }

  public static Imported of(Path folder, String version, String elements) {
    return read(write(folder.resolve("test.mtlx"), document(version, elements)));
  }

  public static Imported read(Path file) {
    return new Imported(file, MaterialX.read(file));
  }

  /** The elements start on its second line. */
  public static String document(String version, String elements) {
    return "<materialx version='" + version + "'>\n" + elements + "</materialx>\n";
  }

  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> paths() {
    return result.orElseThrow().stream().map(Translator.Translated::path).toList();
  }

  public Graph graph(String path) {
    return result.orElseThrow().get(paths().indexOf(path)).graph().orElseThrow();
  }

  /** Every warning and error once, with no folder before its file. */
  public List<String> messages() {
    return Stream.concat(
            result.diagnostics().stream(),
            result.value().stream().flatMap(List::stream).flatMap(each -> each.graph().diagnostics().stream()))
        .map(each -> each.toString().replace(file.getParent() + "/", ""))
        .distinct()
        .toList();
  }

  /** The colour of an unlit result at the middle of the quad. */
  public double[] rgb(String path) {
    return Arrays.copyOf(at(path, 0.5, 0.5).toArray(), 3);
  }

  /** The colour and alpha of an unlit result at a UV, worked out on the CPU. */
  public Value at(String path, double u, double v) {
    NodeLibrary nodes = NodeLibrary.builtIn();
    Compilation compiled =
        TypeChecker.check(graph(path), nodes)
            .result()
            .flatMap(checked -> Compilation.of(checked, nodes, CompileOptions.of(Target.GLSL330)))
            .orElseThrow();
    Shot shot = Shot.of(compiled.shader(), file.getParent()).withMesh(MeshSource.Shape.QUAD);
    return QuadPoint.of(shot, u, v).orElseThrow().shade(compiled.program()).orElseThrow();
  }
}
