package dev.noodler.ui.layout;

import dev.noodler.graph.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Asks ELK's layered algorithm for the order and the heights of a sheet's blocks. */
final class ElkLayers {
  static {
    // ELK finds its options' types and defaults through this registry.
    LayoutMetaDataService.getInstance();
  }

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> nodes = new ArrayList<>();
  private final Map<Sheet.End, ElkPort> outputs = new HashMap<>();
  private final Map<Sheet.End, ElkPort> inputs = new HashMap<>();

  private ElkLayers(Sheet sheet) {
    for (Sheet.Block block : sheet.blocks()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(block.width(), block.height());
      node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      nodes.add(node);
    }
    for (Sheet.Edge edge : sheet.edges()) {
      ElkGraphUtil.createSimpleEdge(
          outputs.computeIfAbsent(edge.from(), end -> port(end, PortSide.EAST)),
          inputs.computeIfAbsent(edge.to(), end -> port(end, PortSide.WEST)));
    }
  }

  /** Lays a sheet out. The same seed gives the same places; it must not be 0, which means any. */
  static List<Position> places(Sheet sheet, NodePlacementStrategy placement, int seed) {
    ElkLayers layers = new ElkLayers(sheet);
    layers
        .root
        .setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
        .setProperty(LayeredOptions.RANDOM_SEED, seed)
        .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, placement)
        .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
        .setProperty(LayeredOptions.SPACING_NODE_NODE, (double) Spacing.DOWN)
        .setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, (double) Spacing.ACROSS)
        .setProperty(LayeredOptions.SPACING_EDGE_NODE, Spacing.DOWN / 2.0)
        .setProperty(LayeredOptions.SPACING_EDGE_EDGE, 2.0);
    new LayeredLayoutProvider().layout(layers.root, new NullElkProgressMonitor());
    return layers.nodes.stream()
        .map(node -> new Position((int) Math.round(node.getX()), (int) Math.round(node.getY())))
        .toList();
  }

  private ElkPort port(Sheet.End end, PortSide side) {
    ElkNode node = nodes.get(end.block());
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setLocation(side == PortSide.EAST ? node.getWidth() : 0, end.y());
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    return port;
  }
}
