package dev.noodler.presets.library;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A library in a scratch folder, and the materials built in it. Texts have ' for ". */
record Bench(Path folder) {
  Path write(String name, String text) {
    return AtomicFiles.write(folder.resolve(name), text.replace('\'', '"')).orElseThrow();
  }

  Path graph(String name, String parameters, String nodes) {
    return write(
        name, "{'format': 1, 'parameters': {" + parameters + "}, 'nodes': {" + nodes + "}}");
  }

  Result<Compilation> compile(Path file, CompileOptions options) {
    return MaterialLibrary.of(file).compile(file, options);
  }

  Result<Compilation> compile(Path file) {
    return compile(file, CompileOptions.of(Target.GLSL330));
  }

  /** Builds a material from the members of its "parameters" and its "nodes". */
  Result<Compilation> build(String parameters, String nodes) {
    return compile(graph("m.noodle", parameters, nodes));
  }

  /** The diagnostics, with paths from the library's root. */
  List<String> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(found -> found.toString().replace(folder + folder.getFileSystem().getSeparator(), ""))
        .toList();
  }

  List<String> messages(Result<?> result) {
    return messages(result.diagnostics());
  }

  static String output(String color) {
    return "'end': {'type': 'unlitOutput', 'inputs': {'color': '" + color + "'}}";
  }

  static String text(Result<Compilation> built, Stage stage) {
    return built.orElseThrow().shader().file(stage).text();
  }

  /**
   * The colour at UV (0.25, 0.5) and position (1, 2, 3), with no transforms, at time 2, and all
   * textures white.
   */
  static double[] color(Result<Compilation> built) {
    Compilation compilation = built.orElseThrow();
    Environment point =
        new Environment() {
          @Override
          public Value read(Operator.Read source, Type type) {
            if (source instanceof Operator.ReadParameter read) {
              return compilation.shader().uniforms().stream()
                  .filter(
                      uniform ->
                          uniform instanceof Uniform.OfParameter own
                              && own.name().equals(read.name()))
                  .map(
                      uniform ->
                          ((Parameter.Numeric) ((Uniform.OfParameter) uniform).parameter()).value())
                  .findFirst()
                  .orElse(Value.of(type, 0));
            }
            if (source instanceof Operator.ReadAttribute read) {
              return Value.generate(
                  type, i -> read.attribute() == Attribute.UV ? 0.25 * (i + 1) : i + 1);
            }
            return Value.generate(type, i -> type instanceof Type.Matrix ? i % 5 == 0 ? 1 : 0 : 2);
          }

          @Override
          public Texels texture(Operator.Read source) {
            return new Texels() {
              @Override
              public Value sample(Value coordinates) {
                return Value.of(Type.FLOAT4, 1);
              }

              @Override
              public int size(int axis) {
                return 1;
              }
            };
          }
        };
    Program program = compilation.program();
    return Arrays.copyOf(
        program.evaluate(new Evaluator(point)).apply(program.color()).toArray(), 3);
  }
}
