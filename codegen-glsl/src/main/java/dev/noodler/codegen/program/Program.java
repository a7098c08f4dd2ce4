package dev.noodler.codegen.program;

import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.simplify.Slicer;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A material's steps, and the ones that matter. Any other step may be dead.
 *
 * @param discards steps that run for their effect
 * @param outputNode the id of the node that gives the colour
 * @param nodes what each node that is used came to, in the order that they were lowered
 * @param parameterNodes by a parameter's name, the node that first reads it
 * @param slicer the one that made its calls, and so knows their parts
 * @param particles null for a plain mesh
 */
public record Program(
    List<Step> steps,
    Expr clipPosition,
    Expr color,
    List<Expr> discards,
    String outputNode,
    List<Trace> nodes,
    Map<String, String> parameterNodes,
    Slicer slicer,
    @Nullable Particles particles) {
  /**
   * One node's part in the program.
   *
   * @param movesVertices whether it feeds the vertex offset
   * @param forced the stage that the artist chose for it
   */
  public record Trace(
      String node, List<Expr> outputs, boolean movesVertices, @Nullable Stage forced) {}

  public Step step(Apply value) {
    return steps.get(value.index());
  }

  /** The values that the fragment stage must have. */
  public List<Expr> fragmentRoots() {
    return Stream.concat(discards.stream(), Stream.of(color)).toList();
  }

  /** The values that either stage must have. */
  public List<Expr> roots() {
    return Stream.concat(fragmentRoots().stream(), Stream.of(clipPosition)).toList();
  }

  /** Visits each step that some values are made of, once, and its operands if the visit says so. */
  public static void walk(List<Expr> values, Predicate<Apply> visit) {
    BitSet seen = new BitSet();
    Deque<Expr> stack = new ArrayDeque<>(values);
    while (!stack.isEmpty()) {
      if (stack.pop() instanceof Apply step && !seen.get(step.index())) {
        seen.set(step.index());
        if (visit.test(step)) {
          step.operands().forEach(stack::push);
        }
      }
    }
  }

  /** The steps that some values are made of. */
  public static List<Apply> behind(List<Expr> values) {
    List<Apply> steps = new ArrayList<>();
    walk(values, steps::add);
    return steps;
  }

  /** The part that decides where the surface is: its vertices and its discards. */
  public Program depthOnly() {
    int last =
        Stream.concat(discards.stream(), Stream.of(clipPosition))
            .mapToInt(root -> root instanceof Apply apply ? apply.index() : -1)
            .max()
            .orElseThrow();
    return new Program(
        steps.subList(0, last + 1),
        clipPosition,
        Constant.of(Type.FLOAT4, 1),
        discards,
        outputNode,
        List.of(),
        parameterNodes,
        slicer,
        particles);
  }

  public Program drawnOn(@Nullable Particles drawn) {
    return new Program(
        steps, clipPosition, color, discards, outputNode, nodes, parameterNodes, slicer, drawn);
  }

  /** Runs the program for one point, and gives the value of any expression in it. */
  public Function<Expr, Value> evaluate(Evaluator evaluator) {
    List<Value> values = new ArrayList<>();
    Function<Expr, Value> valueOf =
        expr -> expr instanceof Apply apply ? values.get(apply.index()) : ((Constant) expr).value();
    steps.forEach(step -> values.add(evaluator.apply(step.value(), valueOf)));
    return valueOf;
  }
}
