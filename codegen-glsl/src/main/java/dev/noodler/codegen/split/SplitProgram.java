package dev.noodler.codegen.split;

import dev.noodler.codegen.cost.Tracer;
import dev.noodler.codegen.cost.Workload;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A program in two stages.
 *
 * @param crowded whether the target's limit on varyings kept work from moving
 * @param layout where the vertex stage finds the particle's values, if it draws particles
 */
public record SplitProgram(
    Program program,
    Split split,
    StageCode vertex,
    StageCode fragment,
    Varyings varyings,
    boolean crowded,
    @Nullable ParticleLayout layout) {
  /** Splits a program, unless what must cross is more than the target can carry. */
  public static Result<SplitProgram> of(
      Program program, Target target, Split split, @Nullable ParticleLayout layout) {
    Boundary.Choice choice = new Boundary(program, target).choose(split);
    int slots = Varyings.slotsFor(choice.crossing());
    if (slots > target.varyingSlots()) {
      List<String> forced =
          program.nodes().stream()
              .filter(trace -> trace.forced() == Stage.VERTEX)
              .map(Program.Trace::node)
              .distinct()
              .sorted()
              .toList();
      return Result.failure(
          Diagnostic.error(
              forced.isEmpty() ? Place.WHOLE : NodePath.place(forced.get(0), "stage"),
              (forced.isEmpty()
                      ? "the values that the pixel reads of the particle and the mesh"
                      : "the nodes set to the vertex stage")
                  + " need "
                  + slots
                  + " varyings of four components, and the limit on "
                  + Keywords.of(target)
                  + " is "
                  + target.varyingSlots()
                  + (forced.isEmpty()
                      ? ". Read fewer, or set the nodes that combine them to the vertex stage."
                      : ". Set some of these back to auto: " + String.join(", ", forced) + ".")));
    }
    Varyings varyings = Varyings.pack(choice.crossing());
    return Result.of(
        new SplitProgram(
            program,
            split,
            Scheduler.vertex(program, varyings, layout),
            Scheduler.fragment(program, varyings),
            varyings,
            choice.crowded(),
            layout));
  }

  public StageCode code(Stage stage) {
    return stage == Stage.VERTEX ? vertex : fragment;
  }

  /** Follows both stages' code as a driver would, to see what work is left of it. */
  public Map<Stage, Workload> workloads() {
    Tracer vertices = Tracer.ofVertices(slot -> varyings.slots().get(slot).flat(), authors(vertex));
    return Map.of(
        Stage.VERTEX, follow(vertex, vertices),
        Stage.FRAGMENT, follow(fragment, vertices.ofPixels(authors(fragment))));
  }

  private static Workload follow(StageCode code, Tracer tracer) {
    code.lines().forEach(line -> tracer.run(line.statement(), line.node()));
    return tracer.finish(code.result(), code.resultNode());
  }

  /** A step with one user is part of that user's formula, which may be another node's. */
  private Function<Expr, @Nullable String> authors(StageCode code) {
    IdentityHashMap<Expr, String> authors = new IdentityHashMap<>();
    for (int index : code.computed().stream().toArray()) {
      if (code.formulas().get(index) instanceof Apply formula) {
        authors.putIfAbsent(formula, program.steps().get(index).node());
      }
    }
    return authors::get;
  }
}
