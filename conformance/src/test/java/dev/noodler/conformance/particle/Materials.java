package dev.noodler.conformance.particle;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.nodes.library.NodeLibrary;
import org.jspecify.annotations.Nullable;

/** Materials from the text of their nodes, with single quotes for double ones. */
final class Materials {
  private Materials() {}

  /** Its nodes may read the texture parameter {@code image}. */
  static CheckedGraph checked(String nodes) {
    return check(nodes).orElseThrow();
  }

  static Result<CheckedGraph> check(String nodes) {
    String text =
        "{'format': 1, 'parameters': {'image': {'type': 'sampler2D', 'default': 'image.png'}}, 'nodes': {'image': {'type': 'parameter', 'name': 'image'}, "
            + nodes
            + "}}";
    return GraphFiles.parse(text.replace('\'', '"'))
        .flatMap(graph -> TypeChecker.check(graph, NodeLibrary.builtIn()).result());
  }

  static Result<Compilation> compile(String nodes, Target target, @Nullable ParticleShape shape) {
    return Compilation.of(
        checked(nodes), NodeLibrary.builtIn(), CompileOptions.of(target).withParticles(shape));
  }

  static Compilation compiled(String nodes, @Nullable ParticleShape shape) {
    return compile(nodes, Target.GLSL330, shape).orElseThrow();
  }

  /** The nodes of a material that shows an output of the node {@code n} as it is. */
  static String showing(String node, String wire) {
    return "'n': "
        + node
        + ", 'result': {'type': 'unlitOutput', 'inputs': {'color': '"
        + wire
        + "'}}";
  }
}
