package dev.noodler.exchange.export;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.lower.SharedLowering;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.exchange.source.Drawn;
import dev.noodler.exchange.source.Outline;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A program, and what its materials must give it.
 *
 * @param state with no alpha clip, which is each material's own
 * @param parameters the names of those that it reads
 * @param constants by the name of its uniform, each constant that it reads
 */
record Built(
    Product product,
    String id,
    RenderState state,
    Set<String> parameters,
    Map<String, Slot> constants) {
  /** Which of a material's constants a uniform takes, and as what. */
  record Slot(int index, Type type) {}

  /** Has a target write the program. */
  static Result<Built> of(
      Drawn drawn, Map<Integer, Type> lifted, Format format, Workshop workshop) {
    Graph graph = drawn.material().graph().graph();
    SharedLowering.Lowered lowered =
        SharedLowering.lower(drawn.shape(), drawn.material().nodes(), lifted, drawn.particles());
    List<Shader> shaders = new ArrayList<>();
    Recipe recipe =
        options -> {
          Result<Compilation> compiled =
              lowered.program().flatMap(program -> Compilation.of(program, graph, options));
          compiled.value().ifPresent(found -> shaders.add(found.shader()));
          return compiled;
        };
    return workshop
        .make(drawn.source(), output -> format.program(recipe, output))
        .map(
            product -> {
              Set<String> parameters = new TreeSet<>();
              Map<String, Slot> constants = new TreeMap<>();
              for (Uniform uniform :
                  shaders.stream().flatMap(shader -> shader.uniforms().stream()).toList()) {
                if (uniform instanceof Uniform.OfParameter own && own.isConstant()) {
                  constants.put(
                      own.name(), new Slot(drawn.shape().names().indexOf(own.name()), own.type()));
                } else if (uniform instanceof Uniform.OfParameter own && !own.implied()) {
                  parameters.add(own.name());
                }
              }
              String id =
                  Digests.of(product.description().toString()).substring(0, Workshop.DIGITS);
              return new Built(
                  product, id, shaders.get(0).state().withAlphaClip(0), parameters, constants);
            });
  }

  static Built read(Scan scan) {
    return new Built(
        Product.read(scan),
        scan.text(),
        scan.state(),
        new TreeSet<>(scan.list(Scan::text)),
        scan.map(each -> new Slot((int) each.number(), each.type())));
  }

  void write(Pen pen) {
    product.write(pen);
    pen.text(id)
        .state(state)
        .list(parameters, Pen::text)
        .map(constants, (out, slot) -> out.number(slot.index).type(slot.type));
  }

  /** The numbers that a material of this program gives its constants' uniforms. */
  Map<String, Value> constantsOf(Outline outline) {
    Map<String, Value> values = new LinkedHashMap<>();
    constants.forEach(
        (name, slot) ->
            values.put(name, Value.generate(slot.type, outline.constants().get(slot.index)::get)));
    return values;
  }
}
