package dev.noodler.codegen.node;

import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.FormerPins;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A node that is a graph. Its body is checked afresh for each set of types and spaces wired in. */
public final class Subgraph implements NodeDefinition {
  /** The setting by which the body's input nodes know their pins. */
  private static final String INDEX = "(index)";

  private final String file;
  private final Graph body;
  private final SubgraphInterface pins;
  private final NodeDefinitions nodes;
  private final Map<List<Flow>, Result<CheckedGraph>> checked = new ConcurrentHashMap<>();
  private final long size;
  private final int depth;
  private final Signature signature;
  private final FormerPins formerPins;

  private Subgraph(
      String name, String file, Graph graph, NodeDefinitions nodes, List<Diagnostic> problems) {
    this.file = file;
    this.nodes = nodes;
    this.formerPins = FormerPins.of(graph);
    this.pins = SubgraphInterface.read(graph, problems);
    Map<String, Node> inner = new HashMap<>(graph.nodes());
    for (int i = 0; i < pins.inputIds().size(); i++) {
      inner.put(
          pins.inputIds().get(i),
          new Node(SubgraphPin.INPUT.type(), Map.of(), Json.object().with(INDEX, Json.of(i))));
    }
    this.body = graph.withNodes(inner);
    this.size = size(graph, nodes);
    this.depth = 1 + used(graph, nodes).mapToInt(subgraph -> subgraph.depth).max().orElse(0);
    if (size > Limits.EXPANDED_NODES) {
      problems.add(tooLarge());
    } else if (depth > Limits.FILE_NESTING) {
      problems.add(
          Diagnostic.error(
              Place.WHOLE,
              "subgraphs nest deeper here than the limit of " + Limits.FILE_NESTING + "."));
    }
    problems.addAll(inputProblems(graph));
    List<OutputPin> outputs =
        Diagnostic.anyError(problems) ? pins.outputs() : typedOutputs(problems);
    this.signature =
        new Signature(
            name,
            graph.other().text("category").orElse("Custom"),
            graph.help(),
            pins.inputs(),
            outputs);
  }

  /** The node that a graph is, given the nodes that it uses, none of which may lead back to it. */
  public static Result<Subgraph> of(String name, Path file, Graph graph, NodeDefinitions nodes) {
    List<Diagnostic> problems = new ArrayList<>();
    Subgraph subgraph = new Subgraph(name, file.toString(), graph, nodes, problems);
    return Result.unlessErrors(problems, () -> subgraph).in(file);
  }

  /** Its nodes, of which those for its inputs know their pins only by number. */
  public Graph body() {
    return body;
  }

  /** How many nodes a graph has once its subgraphs are written out. */
  public static long expandedSize(Graph graph, NodeDefinitions nodes) {
    return size(graph, nodes);
  }

  /** The refusal of a graph whose {@link #expandedSize} is past the limit. */
  public static Diagnostic tooLarge() {
    return Diagnostic.error(
        Place.WHOLE,
        "with its subgraphs expanded, the graph has more nodes than the limit of "
            + Limits.show(Limits.EXPANDED_NODES)
            + ".");
  }

  /** The name, and then the subgraphs through which a graph uses the node type of that name. */
  public static Optional<List<String>> wayTo(String name, Graph graph, NodeDefinitions nodes) {
    List<String> way = new ArrayList<>(List.of(name));
    return leadsTo(name, graph, nodes, way, new HashSet<>()) ? Optional.of(way) : Optional.empty();
  }

  /** The refusal of subgraphs of which each uses the next, and the last the first. */
  public static Diagnostic containsItself(Path file, List<String> cycle) {
    return Diagnostic.error(
        file,
        "the subgraph contains itself: "
            + TypeChecker.describeCycle(cycle)
            + ". Remove one of those uses.");
  }

  /** Which input a node of a body stands for, or -1. */
  public static int inputIndex(CheckedNode node) {
    return node.node().type().equals(SubgraphPin.INPUT.type())
            && node.node().settings().members().get(INDEX) instanceof Json.Num index
        ? index.value().intValue()
        : -1;
  }

  /** The file that it was read from. */
  public Path file() {
    return Path.of(file);
  }

  /** The node types of its body. */
  public NodeDefinitions nodes() {
    return nodes;
  }

  /** Its body as one use sees it. The ends are its outputs, in order. */
  public CheckedGraph body(CheckedNode use) {
    return check(use.inputs().stream().map(CheckedInput::flow).toList()).orElseThrow();
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public FormerPins formerPins() {
    return formerPins;
  }

  @Override
  public boolean isOneOperation() {
    return false;
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature used, List<Flow> inputs) {
    Result<CheckedGraph> result = check(inputs);
    // One error says enough; passing on all would multiply them at each level of nesting.
    return result.isOk()
        ? Result.of(flows(result.orElseThrow()))
        : Result.failure(
            result.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow()
                .in(file));
  }

  private static long size(Graph graph, NodeDefinitions nodes) {
    return graph.nodes().size() + used(graph, nodes).mapToLong(subgraph -> subgraph.size).sum();
  }

  private static boolean leadsTo(
      String name, Graph graph, NodeDefinitions nodes, List<String> way, Set<Subgraph> seen) {
    if (graph.nodes().values().stream().anyMatch(node -> node.type().equals(name))) {
      return true;
    }
    for (Subgraph subgraph : used(graph, nodes).filter(seen::add).toList()) {
      way.add(subgraph.signature.name());
      if (leadsTo(name, subgraph.body, nodes, way, seen)) {
        return true;
      }
      way.remove(way.size() - 1);
    }
    return false;
  }

  private static Stream<Subgraph> used(Graph graph, NodeDefinitions nodes) {
    return graph.nodes().values().stream()
        .map(node -> nodes.find(node.type()).orElse(null))
        .filter(Subgraph.class::isInstance)
        .map(Subgraph.class::cast);
  }

  /** The problems of the input nodes themselves, which the body has replaced. */
  private List<Diagnostic> inputProblems(Graph graph) {
    Map<String, Node> part = new HashMap<>();
    WireOrder.upstreamOf(graph, pins.inputIds())
        .ids()
        .forEach(id -> part.put(id, graph.node(id).orElseThrow()));
    Set<Place> inputs =
        pins.inputIds().stream().<Place>map(Place::node).collect(Collectors.toSet());
    return TypeChecker.checkPart(graph.withNodes(part), nodes, List.of()).diagnostics().stream()
        .filter(problem -> problem.isError() || inputs.contains(problem.place()))
        .toList();
  }

  /**
   * Tries each width. The body is at fault only if none works, and the tries tell the pins' types.
   */
  private List<OutputPin> typedOutputs(List<Diagnostic> problems) {
    Map<Integer, List<Flow>> byWidth = new TreeMap<>();
    for (int width = 1; width <= 4; width++) {
      int key = width;
      check(usualInputs(width)).value().ifPresent(graph -> byWidth.put(key, flows(graph)));
    }
    problems.addAll(
        check(usualInputs(byWidth.keySet().stream().findFirst().orElse(4))).diagnostics());
    boolean anyType = pins.inputs().stream().anyMatch(pin -> pin.type() == PinType.Open.ANY);
    List<OutputPin> outputs = new ArrayList<>();
    for (OutputPin pin : pins.outputs()) {
      int index = outputs.size();
      Set<Type> types =
          byWidth.values().stream()
              .map(flows -> flows.get(index).type())
              .collect(Collectors.toSet());
      boolean generic =
          byWidth.entrySet().stream()
              .allMatch(
                  entry ->
                      entry
                          .getValue()
                          .get(index)
                          .type()
                          .equals(Type.FLOAT.withWidth(entry.getKey())));
      PinType type =
          types.size() == 1
              ? new PinType.Fixed(types.iterator().next())
              : generic && !anyType ? PinType.Open.FLOAT_N : PinType.Open.ANY;
      outputs.add(new OutputPin(pin.name(), type, pin.help(), pin.geometry(), pin.feeds()));
    }
    return outputs;
  }

  private List<Flow> usualInputs(int width) {
    List<Flow> flows = new ArrayList<>();
    for (InputPin pin : pins.inputs()) {
      Optional<Type> written =
          pin.type() == PinType.Open.ANY && pin.fallback() instanceof Fallback.Constant constant
              ? constant.literal().ownType().filter(type -> !type.equals(Type.FLOAT))
              : Optional.empty();
      flows.add(
          new Flow(
              pin.type() instanceof PinType.Fixed fixed
                  ? fixed.type()
                  : written.orElse(Type.FLOAT.withWidth(width)),
              pin.geometry()));
    }
    return flows;
  }

  private List<Flow> flows(CheckedGraph graph) {
    return IntStream.range(0, graph.ends().size())
        .mapToObj(
            i -> pins.outputs().get(i).declare(graph.node(graph.ends().get(i)).outputs().get(0)))
        .toList();
  }

  private Result<CheckedGraph> check(List<Flow> inputs) {
    return checked.computeIfAbsent(
        inputs,
        flows -> TypeChecker.checkPart(body, new Bound(nodes, flows), pins.outputIds()).result());
  }

  /** A catalog in which the body's input nodes give what is wired to the subgraph. */
  private record Bound(NodeDefinitions nodes, List<Flow> flows) implements NodeCatalog, NodeType {
    @Override
    public Optional<? extends NodeType> find(String type) {
      return type.equals(SubgraphPin.INPUT.type()) ? Optional.of(this) : nodes.find(type);
    }

    @Override
    public List<String> names() {
      return nodes.names();
    }

    @Override
    public Signature signature() {
      Signature alone = SubgraphPin.INPUT.signature();
      return alone.withPins(List.of(), alone.outputs());
    }

    @Override
    public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
      return Result.of(
          List.of(
              flows.get(((Json.Num) node.settings().get(INDEX).orElseThrow()).value().intValue())));
    }
  }
}
