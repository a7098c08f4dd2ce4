package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.OwnNumbers;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the constants of the material's own nodes from uniforms, and notes what those nodes do. */
final class PreviewTap implements Tap {
  final Knobs knobs;

  /** By id, the nodes that were lowered. */
  final Map<String, CheckedNode> used = new LinkedHashMap<>();

  /** What went along wires, and from which node. A node's inputs come before its outputs. */
  final Map<Expr, String> carried = new LinkedHashMap<>();

  PreviewTap(Knobs knobs) {
    this.knobs = knobs;
  }

  @Override
  public Expr constant(ProgramBuilder builder, Site site, int pin, Value value) {
    return site.isOwn()
        ? knobs.input(builder, site.node, pin, value)
        : Tap.super.constant(builder, site, pin, value);
  }

  @Override
  public Expr alphaClip(ProgramBuilder builder, Value least) {
    return knobs.read(builder, Knob.ALPHA_CLIP, least);
  }

  @Override
  public List<Expr> compute(Site site, List<Expr> inputs, NodeDefinition.Context context) {
    List<Value> own = site.isOwn() ? OwnNumbers.of(site.node, context.parameters()) : List.of();
    if (own.isEmpty()) {
      return Tap.super.compute(site, inputs, context);
    }
    List<Expr> numbers = new ArrayList<>();
    for (Value value : own) {
      numbers.add(knobs.own(context.builder(), site.node, numbers.size(), value));
    }
    return OwnNumbers.lower(site.node, inputs, numbers, context.builder());
  }

  @Override
  public void unclipped(Value least) {
    knobs.fix(Knob.ALPHA_CLIP, least);
  }

  @Override
  public void steered(Expr condition) {
    knobs.steer(condition);
  }

  @Override
  public void used(Site site) {
    if (site.isOwn()) {
      used.put(site.path, site.node);
    }
  }

  @Override
  public void carried(Site source, Expr value) {
    if (source.isOwn()) {
      carried.putIfAbsent(value, source.path);
    }
  }
}
