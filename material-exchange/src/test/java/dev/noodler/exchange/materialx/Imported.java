package dev.noodler.exchange.materialx;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.materialx.translate.Translator;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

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
            result.value().stream()
                .flatMap(List::stream)
                .flatMap(each -> each.graph().diagnostics().stream()))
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
    Program program = compiled.program();
    return program.evaluate(new Evaluator(new Point(graph(path), u, v))).apply(program.color());
  }

  /** A place that has a UV and the parameters' defaults, and is zero in all else. */
  private record Point(Graph graph, double u, double v) implements Environment {
    @Override
    public Value read(Operator.Read source, Type type) {
      if (source instanceof Operator.ReadParameter read) {
        return ((Parameter.Numeric) graph.parameters().get(read.name())).value();
      }
      boolean isUv =
          source instanceof Operator.ReadAttribute read && read.attribute() == Attribute.UV;
      return isUv ? Value.floats(u, v) : Value.of(type, 0);
    }

    @Override
    public Texels texture(Operator.Read source) {
      return Environment.NONE.texture(source);
    }
  }
}
