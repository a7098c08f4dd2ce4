package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.Surface;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.signature.NodeType;
import java.util.List;
import java.util.Map;

/** A node type that can be compiled. */
public sealed interface NodeDefinition extends NodeType
    permits NodeDefinition.Computed, StaticSwitch, Subgraph {
  /** One that computes its outputs from all of its inputs. */
  non-sealed interface Computed extends NodeDefinition {
    /** Makes the node's steps and gives its outputs; a material's output gives its colour. */
    List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context);
  }

  /**
   * What a node is lowered into.
   *
   * @param hasScene false for the picture of a node, which nothing is projected on
   */
  record Context(
      ProgramBuilder builder,
      Surface surface,
      Map<String, Parameter> parameters,
      boolean hasScene) {}
}
