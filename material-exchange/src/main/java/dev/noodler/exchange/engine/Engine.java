package dev.noodler.exchange.engine;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.List;

/**
 * A real engine, by what it cannot do.
 *
 * @param name what people call it
 * @param target its word in {@code --target} and {@code noodler.json}
 */
public record Engine(String name, String target, List<Lack> lacks) {
  public Engine {
    lacks = List.copyOf(lacks);
  }

  /** Compiles a recipe, unless it needs what this engine lacks. */
  public Result<Compilation> compile(Recipe recipe, CompileOptions options) {
    return recipe
        .compile(options)
        .flatMap(compiled -> Result.unlessErrors(refusals(compiled), () -> compiled));
  }

  /** The error for any other thing that a node does, where {@code deed} follows "this node". */
  public Diagnostic refusal(String node, String deed) {
    return Diagnostic.error(
        NodePath.place(node, ""),
        "this node "
            + deed
            + ", which the export for "
            + name
            + " cannot supply. Do without it, or list the material in \"export\": {\""
            + target
            + "\": {\"exclude\": [...]}} in noodler.json.");
  }

  private List<Diagnostic> refusals(Compilation compiled) {
    if (compiled.shader().projection() != null) {
      // All else that it needs follows from this.
      return List.of(
          refusal(compiled.program().outputNode(), "is projected onto the scene from a particle"));
    }
    List<Diagnostic> refusals = new ArrayList<>();
    for (Lack lack : lacks) {
      if (compiled.shader().reads(lack.uniform())) {
        Readers.of(compiled.program(), lack.uniform())
            .forEach(node -> refusals.add(refusal(node, "reads " + lack.what())));
      }
    }
    return refusals;
  }
}
