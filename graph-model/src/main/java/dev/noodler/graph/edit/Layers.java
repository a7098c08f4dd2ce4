package dev.noodler.graph.edit;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Splices a node in before a material's output, so that layers stack with no wiring: moss and then
 * wetness make wet moss.
 */
public final class Layers {
  /** The category of the nodes that change what a surface is like. */
  public static final String SURFACE = "Surface";

  /** The category of the nodes that move vertices. */
  public static final String MOTION = "Motion";

  private final NodeCatalog catalog;
  private final String id;
  private final Signature layer;
  private final String end;
  private final Signature output;

  private Layers(NodeCatalog catalog, String id, Signature layer, String end, Signature output) {
    this.catalog = catalog;
    this.id = id;
    this.layer = layer;
    this.end = end;
    this.output = output;
  }

  /**
   * Splices in a node that has just been added. Its inputs take what the output's pins have, and
   * its outputs take those pins over. Nothing changes if it is no layer, if it feeds none of the
   * output's pins, or if the graph has not exactly one output.
   */
  public static Graph splice(Graph graph, NodeCatalog catalog, String id) {
    Optional<Signature> layer =
        signature(graph, catalog, id)
            .filter(found -> List.of(SURFACE, MOTION).contains(found.category()));
    if (layer.isEmpty()) {
      return graph;
    }
    List<String> ends = graph.idsOf(catalog::isMaterialOutput);
    return ends.size() == 1
        ? new Layers(
                catalog,
                id,
                layer.get(),
                ends.get(0),
                signature(graph, catalog, ends.get(0)).orElseThrow())
            .spliceInto(graph)
        : graph;
  }

  private static Optional<Signature> signature(Graph graph, NodeCatalog catalog, String id) {
    return graph.node(id).flatMap(node -> catalog.find(node.type())).map(NodeType::signature);
  }

  private Graph spliceInto(Graph graph) {
    Map<String, Input> before = graph.node(end).orElseThrow().inputs();
    Graph spliced = graph;
    // A pin whose wire or value the layer cannot take keeps it.
    Set<String> kept = new HashSet<>();
    for (InputPin pin : layer.inputs()) {
      Optional<String> source = source(pin).filter(before::containsKey);
      if (source.isPresent()) {
        Optional<Graph> given = give(spliced, pin, requireNonNull(before.get(source.get())));
        spliced = given.orElse(spliced);
        if (given.isEmpty()) {
          kept.add(source.get());
        }
      }
    }
    boolean feeds = false;
    for (OutputPin pin : layer.outputs()) {
      String target = target(pin);
      if (output.inputIndex(target) >= 0 && kept.add(target)) {
        Wire wire = new Wire(id, layer.outputs().size() == 1 ? "" : pin.name(), "");
        Result<Graph> wired = Wiring.connect(spliced, catalog, wire, end, target);
        spliced = wired.value().orElse(spliced);
        feeds |= wired.isOk();
      }
    }
    return feeds ? spliced : graph;
  }

  /**
   * The output's pin that an input takes from: the one that it goes on to feed, or its namesake.
   */
  private Optional<String> source(InputPin pin) {
    int through = layer.outputIndex(pin.name());
    if (through >= 0) {
      return Optional.of(target(layer.outputs().get(through)));
    }
    if (isMotion()) {
      return layer.outputs().stream()
          .map(this::target)
          .filter(moved(pin.name())::equals)
          .findFirst();
    }
    return pin.hidden() ? Optional.empty() : Optional.of(pin.name());
  }

  private String target(OutputPin pin) {
    return isMotion() ? moved(pin.feeds()) : pin.feeds();
  }

  /** A vertex's normal is not the output's {@code normal}, which is the pixel's. */
  private static String moved(String pin) {
    return switch (pin) {
      case "position" -> "movedPosition";
      case "normal" -> "movedNormal";
      default -> pin;
    };
  }

  private boolean isMotion() {
    return layer.category().equals(MOTION);
  }

  private Optional<Graph> give(Graph graph, InputPin pin, Input input) {
    if (input instanceof Wire wire) {
      return Wiring.connect(graph, catalog, wire, id, pin.name()).value();
    }
    boolean fits =
        !(pin.type() instanceof PinType.Fixed fixed)
            || ((Literal) input).as(fixed.type()).isPresent();
    return fits
        ? Optional.of(Edits.change(graph, id, node -> node.withInput(pin.name(), input)))
        : Optional.empty();
  }
}
