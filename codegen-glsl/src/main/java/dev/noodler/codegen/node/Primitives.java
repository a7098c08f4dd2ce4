package dev.noodler.codegen.node;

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
    nodes.add(new BlankTexture());
    nodes.add(StopsNode.GRADIENT_RAMP);
    nodes.add(StopsNode.CURVE);
    nodes.add(SubgraphPin.INPUT);
    nodes.add(SubgraphPin.OUTPUT);
    nodes.addAll(List.of(Relay.values()));
    return nodes;
  }
}
