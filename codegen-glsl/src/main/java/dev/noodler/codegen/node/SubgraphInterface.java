package dev.noodler.codegen.node;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.edit.SubgraphPins;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The pins of a subgraph, read from its {@code subgraphInput} and {@code subgraphOutput} nodes.
 *
 * @param inputIds the node behind each input
 * @param outputs with no types yet
 */
record SubgraphInterface(
    List<String> inputIds, List<InputPin> inputs, List<String> outputIds, List<OutputPin> outputs) {
  static SubgraphInterface read(Graph graph, List<Diagnostic> problems) {
    List<String> inputIds = ids(graph, SubgraphPin.INPUT, problems);
    List<String> outputIds = ids(graph, SubgraphPin.OUTPUT, problems);
    if (outputIds.isEmpty()) {
      problems.add(
          Diagnostic.error(
              Place.WHOLE,
              "a subgraph needs a subgraphOutput node. A material does not belong in the nodes folder."));
    }
    graph
        .parameters()
        .keySet()
        .forEach(
            name ->
                problems.add(
                    Diagnostic.error(
                        Place.parameter(name),
                        "a subgraph has no parameters. Make this a subgraphInput node.")));
    return new SubgraphInterface(
        inputIds,
            PinNotes.checked(
                inputIds.stream().map(id -> input(graph, id, problems)).toList(),
                Place.WHOLE,
                problems),
        outputIds, outputIds.stream().map(id -> output(graph, id, problems)).toList());
  }

  /** The nodes of one kind by their {@code order}, then the one called {@code out}, then by id. */
  static List<String> ids(Graph graph, SubgraphPin kind, List<Diagnostic> problems) {
    List<String> ids =
        graph.idsOf(node -> node.type().equals(kind.type())).stream()
            .sorted(
                Comparator.comparingDouble((String id) -> order(graph, id))
                    .thenComparing(id -> !name(graph, id).equals(OutputPin.MAIN)))
            .toList();
    Set<String> names = new HashSet<>();
    for (String id : ids) {
      String name = name(graph, id);
      if (name.isEmpty() || name.contains(".") || !names.add(name)) {
        problems.add(
            Diagnostic.error(
                Place.pin(id, SubgraphPins.NAME),
                "each pin needs a name of its own, with no dot, and this one is \""
                    + name
                    + "\"."));
      }
    }
    return ids;
  }

  private static double order(Graph graph, String id) {
    return settings(graph, id).get(SubgraphPins.ORDER).orElse(null) instanceof Json.Num order
        ? order.asDouble()
        : Double.MAX_VALUE;
  }

  private static String name(Graph graph, String id) {
    return PinEdits.name(graph, id);
  }

  private static Json.Obj settings(Graph graph, String id) {
    return graph.node(id).orElseThrow().settings();
  }

  private static InputPin input(Graph graph, String id, List<Diagnostic> problems) {
    Node node = graph.node(id).orElseThrow();
    // A bad type is reported when the body is checked.
    InputPin usual =
        SubgraphPin.INPUT
            .signature(node, graph)
            .value()
            .orElse(SubgraphPin.INPUT.signature())
            .inputs()
            .get(0);
    PinNotes notes =
        notes(graph, id, usual.type().equals(new PinType.Fixed(Type.FLOAT3)), problems);
    Fallback fallback = notes.fallback != null ? notes.fallback : usual.fallback();
    Input given = node.inputs().get(usual.name());
    if (given instanceof Literal literal) {
      fallback = new Fallback.Constant(literal);
    } else if (given instanceof Wire wire) {
      Optional<Node> source =
          graph
              .node(wire.node())
              .filter(
                  found ->
                      found.equals(Node.of(found.type()))
                          && wire.swizzle().isEmpty()
                          && (wire.pin().isEmpty() || wire.pin().equals(OutputPin.MAIN)));
      if (source.isEmpty()) {
        problems.add(
            Diagnostic.error(
                Place.pin(id, usual.name()),
                "a default is a value, or a plain wire from a node with nothing set, such as uv."));
      }
      fallback =
          source.<Fallback>map(found -> new Fallback.FromNode(found.type())).orElse(fallback);
    }
    return notes.input(name(graph, id), usual.type(), fallback);
  }

  private static OutputPin output(Graph graph, String id, List<Diagnostic> problems) {
    PinNotes notes = notes(graph, id, true, problems);
    return notes.output(name(graph, id), PinType.Open.ANY);
  }

  private static PinNotes notes(
      Graph graph, String id, boolean isFloat3, List<Diagnostic> problems) {
    return new PinNotes(
        new DocComment.Entry(
            settings(graph, id).text(SubgraphPins.HELP).orElse(""),
            Place.pin(id, SubgraphPins.HELP)),
        name(graph, id),
        isFloat3,
        problems);
  }
}
