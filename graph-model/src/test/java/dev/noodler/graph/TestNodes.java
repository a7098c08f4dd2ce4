package dev.noodler.graph;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A few node types with signatures and no code. */
public final class TestNodes implements NodeCatalog {
  public static final TestNodes CATALOG = new TestNodes();

  private final Map<String, NodeType> types = new TreeMap<>();

  private TestNodes() {
    PinType generic = PinType.Open.FLOAT_N;
    Fallback zero = new Fallback.Constant(Literal.of(0));
    source("time", Flow.plain(Type.FLOAT));
    source("uv", Flow.plain(Type.FLOAT2));
    source("flag", Flow.plain(Type.BOOL));
    source("position", new Flow(Type.FLOAT3, Geometry.WORLD_POINT));
    source("objectPosition", new Flow(Type.FLOAT3, Geometry.WORLD_POINT.in(Space.OBJECT)));
    define(
        "add",
        List.of(InputPin.of("a", generic, zero), InputPin.of("b", generic, zero)),
        generic,
        inputs -> inputs.get(0));
    define(
        "pan",
        List.of(InputPin.of("uv", fixed(Type.FLOAT2), new Fallback.FromNode("uv"))),
        fixed(Type.FLOAT2),
        inputs -> inputs.get(0));
    define(
        "count",
        List.of(InputPin.of("n", fixed(Type.INT), zero)),
        fixed(Type.FLOAT),
        inputs -> Flow.plain(Type.FLOAT));
    define(
        "texture",
        List.of(InputPin.of("texture", fixed(Type.Sampler.SAMPLER_2D), new Fallback.Required())),
        fixed(Type.FLOAT3),
        inputs -> Flow.plain(Type.FLOAT3));
    define(
        "mask",
        List.of(
            new InputPin(
                "center",
                fixed(Type.FLOAT3),
                zero,
                "",
                null,
                Geometry.WORLD_POINT,
                null,
                false,
                List.of(),
                InputPin.Visibility.SHOWN)),
        fixed(Type.FLOAT),
        inputs -> Flow.plain(Type.FLOAT));
    types.put(
        "output",
        new Simple(
            new Signature(
                "output",
                "",
                "",
                List.of(
                    InputPin.of("color", fixed(Type.FLOAT3), zero),
                    InputPin.of("alpha", fixed(Type.FLOAT), zero)),
                List.of()),
            inputs -> List.of()));
  }

  /** These types and some more, whose outputs all have fixed types. */
  public static TestNodes with(Signature... signatures) {
    TestNodes catalog = new TestNodes();
    for (Signature signature : signatures) {
      List<Flow> flows =
          signature.outputs().stream()
              .map(pin -> Flow.plain(((PinType.Fixed) pin.type()).type()))
              .toList();
      catalog.types.put(signature.name(), new Simple(signature, inputs -> flows));
    }
    return catalog;
  }

  /** A graph from the members of its "nodes", with ' for ". */
  public static Graph graph(String nodes) {
    return GraphFiles.parse(("{'format': 1, 'nodes': {" + nodes + "}}").replace('\'', '"'))
        .orElseThrow();
  }

  public static List<String> messages(Result<?> result) {
    return result.diagnostics().stream().map(Diagnostic::toString).toList();
  }

  @Override
  public Optional<NodeType> find(String type) {
    return Optional.ofNullable(types.get(type));
  }

  @Override
  public List<String> names() {
    return List.copyOf(types.keySet());
  }

  private static PinType fixed(Type type) {
    return new PinType.Fixed(type);
  }

  private void source(String name, Flow flow) {
    define(name, List.of(), fixed(flow.type()), inputs -> flow);
  }

  private void define(
      String name, List<InputPin> inputs, PinType output, Function<List<Flow>, Flow> flow) {
    types.put(
        name,
        new Simple(
            new Signature(name, "", "", inputs, List.of(new OutputPin("out", output, "", null))),
            flow.andThen(List::of)));
  }

  private record Simple(Signature signature, Function<List<Flow>, List<Flow>> flows)
      implements NodeType {
    @Override
    public Result<List<Flow>> outputs(Node node, Signature pins, List<Flow> inputs) {
      return Result.of(flows.apply(inputs));
    }
  }
}
