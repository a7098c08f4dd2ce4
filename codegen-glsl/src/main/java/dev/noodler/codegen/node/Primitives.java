package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Flow;
import java.util.ArrayList;
import java.util.List;

/** The node types that are written in Java. */
public final class Primitives {
  private Primitives() {}

  public static List<NodeDefinition> all() {
    List<NodeDefinition> nodes = new ArrayList<>(MeshNodes.all());
    nodes.addAll(ParticleNodes.all());
    nodes.add(new ParameterNode());
    nodes.add(new ExpressionNode());
    nodes.add(new StaticSwitch());
    nodes.add(blankTexture());
    nodes.add(StopsNode.GRADIENT_RAMP);
    nodes.add(StopsNode.CURVE);
    nodes.add(SubgraphPin.INPUT);
    nodes.add(SubgraphPin.OUTPUT);
    nodes.addAll(List.of(Relay.values()));
    return nodes;
  }

  /** The default of a texture pin that may be left unwired. */
  private static NodeDefinition blankTexture() {
    String name = "blankTexture";
    Parameter white = Parameter.Texture.of("", Sampling.DEFAULT);
    return SourceNode.of(
        name,
        "Texture",
        "A white texture, for a pin that has no image yet.",
        Flow.plain(white.type()),
        context -> context.builder().apply(new Operator.ReadImplied(name, white), white.type()));
  }
}
