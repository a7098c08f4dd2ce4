package dev.noodler.conformance.random;

import dev.noodler.codegen.ir.Parts;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Grows a graph node by node. Whatever nothing else reads is summed into the colour. */
final class RandomGraph {
  private static final String MATHS =
      "add add subtract multiply multiply divide modulo power sqrt oneMinus abs floor frac min max clamp saturate lerp step smoothstep remap select sin cos dot cross length distance normalize combine luminance colorize color dissolve";
  private static final String LINEAR =
      "add subtract multiply lerp oneMinus dot cross remap combine select";
  private static final String SURFACE =
      "texture texture texture fresnel sphereMask checker unpackNormal gradientNoise";
  private static final String MESH =
      "position objectPosition normal objectNormal tangent bitangent viewDirection vertexColor screenPosition";

  /** Pins that divide or raise, and so are given a positive number that no wire brings. */
  private static final Set<String> POSITIVE =
      Set.of(
          "divide.b",
          "modulo.b",
          "power.exponent",
          "remap.fromMax",
          "smoothstep.edge1",
          "sphereMask.radius",
          "fresnel.power");

  /** An output of floats; a flat one is the same all over the mesh. */
  private record Source(String node, String pin, int width, boolean flat) {}

  private final Dice dice;
  private final NodeLibrary library;
  private final List<String> ownNodes;
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Source> unread = new ArrayList<>();

  RandomGraph(Dice dice, NodeLibrary library, List<String> ownNodes) {
    this.dice = dice;
    this.library = library;
    this.ownNodes = ownNodes;
  }

  Graph graph() {
    use("uv", false);
    use("time", true);
    boolean lit = dice.oneIn(4);
    Node output = Node.of(lit ? "litOutput" : "unlitOutput");
    if (dice.oneIn(4)) {
      grow(dice.between(1, 4));
      output = output.withInput("vertexOffset", formula("0.08 * sin(x)", wire(3, false)));
    }
    grow(dice.between(2, ownNodes.isEmpty() ? 10 : 4));
    for (String own : ownNodes) {
      use(own, dice.oneIn(5));
    }
    grow(dice.between(0, ownNodes.isEmpty() ? 8 : 2));
    if (lit) {
      output =
          output
              .withInput("baseColor", formula("0.5 + 0.5 * sin(x)", wire(3, false)))
              .withInput("roughness", formula("0.65 + 0.3 * cos(x)", wire(1, false)))
              .withInput("metallic", wire(1, false));
    }
    if (lit && dice.oneIn(2)) {
      Wire color = formula("0.5 + 0.3 * sin(x)", wire(3, false));
      output = output.withInput("normal", add(Node.of("unpackNormal").withInput("color", color)));
    }
    // Never 0, which is how a picture shows that nothing was drawn.
    output = output.withInput("alpha", formula("0.6 + 0.4 * cos(x)", wire(1, false)));
    nodes.put(RandomMaterial.OUTPUT, output.withInput(lit ? "emissive" : "color", sumOfUnread()));
    RenderState state =
        RenderState.DEFAULT
            .withAlphaClip(dice.oneIn(10) ? 0.4 : 0)
            .withCull(dice.oneIn(10) ? RenderState.Cull.NONE : RenderState.Cull.BACK);
    return Graph.EMPTY.withParameters(parameters).withNodes(nodes).withState(state);
  }

  private void grow(int steps) {
    for (int i = 0; i < steps; i++) {
      switch (dice.below(10)) {
        case 0 -> use(dice.word(MESH), false);
        case 1 -> use(dice.word(MATHS), true);
        case 2 -> uvChain();
        case 3, 4 -> linear();
        case 5 -> use(dice.oneIn(12) ? "fractalNoise" : dice.word(SURFACE), false);
        default -> use(dice.word(MATHS), false);
      }
    }
  }

  /** UVs that are tiled, panned and turned by flat values, which the vertex stage can do. */
  private void uvChain() {
    Input at = add(Node.of("uv"));
    for (int i = dice.between(1, 3); i > 0; i--) {
      at = add(filled(dice.word("tile pan rotate"), 2, true).withInput("uv", at));
    }
    offer(filled(dice.word("texture texture checker tile"), 2, true).withInput("uv", at), 2, false);
  }

  /** A node with one input from the mesh and the others flat, which is often affine. */
  private void linear() {
    int width = dice.between(1, 4);
    Node node = filled(dice.word(LINEAR), width, true);
    InputPin pin = signature(node.type()).inputs().get(node.type().equals("select") ? 1 : 0);
    if (dice.oneIn(2)) {
      use(dice.word("uv position objectPosition"), false);
    }
    offer(node.withInput(pin.name(), wire(typeOf(pin.type(), width).size(), false)), width, false);
  }

  private void use(String type, boolean flat) {
    int width = dice.between(1, 4);
    offer(filled(type, width, flat), width, flat);
  }

  private Node filled(String type, int width, boolean flat) {
    Node node = Node.of(type);
    boolean first = true;
    for (InputPin pin : signature(type).inputs()) {
      Type wanted = typeOf(pin.type(), width);
      if (POSITIVE.contains(type + "." + pin.name())) {
        node = node.withInput(pin.name(), fixed(wanted, 1.1, 2.5));
      } else if (pin.range() != null && pin.range().max() > 4) {
        node = node.withInput(pin.name(), fixed(wanted, 1, 3));
      } else if (pin.name().equals("fromMin") || pin.name().equals("edge0")) {
        node = node.withInput(pin.name(), fixed(wanted, -1, 0.5));
      } else if (!(pin.fallback() instanceof Fallback.FromNode)
          || (!pin.hidden() && dice.oneIn(2))) {
        node =
            node.withInput(
                pin.name(), input(wanted, flat, first, pin.type() == PinType.Open.FLOAT_N));
        first &= pin.type() != PinType.Open.FLOAT_N && !Parts.isFloatVector(wanted);
      }
    }
    return node;
  }

  private Input input(Type type, boolean flat, boolean first, boolean generic) {
    if (type instanceof Type.Sampler) {
      // The evaluator has no mip levels, and the nearest texel is exact on every GPU.
      Sampling sampling =
          new Sampling(
              dice.pick(List.of(Sampling.ColorSpace.values())),
              dice.pick(List.of(Sampling.Wrap.values())),
              Sampling.Filter.NEAREST);
      return parameter(Parameter.Texture.of(Textures.NAME, sampling));
    }
    if (type.equals(Type.BOOL) && dice.oneIn(2)) {
      return formula("x > " + dice.number(0, 1), wire(1, flat));
    }
    if (!Parts.isFloatVector(type) || (!first && dice.oneIn(2))) {
      return fixed(type, -1.5, 1.5);
    }
    return wire(!first && generic && dice.oneIn(3) ? 1 : type.size(), flat);
  }

  /** A literal or a parameter. Zeros and ones are common, since the simplifier looks for them. */
  private Input fixed(Type type, double low, double high) {
    Value value =
        low < -1 && dice.oneIn(6)
            ? Value.of(type, dice.below(2))
            : Value.generate(
                type,
                i ->
                    ((Type.Numeric) type).scalar() == Scalar.BOOL
                        ? dice.below(2)
                        : dice.number(low, high));
    return dice.oneIn(2) ? Literal.of(value) : parameter(Parameter.Numeric.of(value));
  }

  private Wire parameter(Parameter parameter) {
    String name = "p" + parameters.size();
    parameters.put(name, parameter);
    return add(Node.parameter(name));
  }

  private Wire wire(int width, boolean flat) {
    List<Source> fresh = unread.stream().filter(source -> source.flat() || !flat).toList();
    Source source =
        fresh.isEmpty() || dice.oneIn(4)
            ? dice.pick(sources.stream().filter(each -> each.flat() || !flat).toList())
            : fresh.get(fresh.size() - 1);
    unread.remove(source);
    return wire(source, width);
  }

  /** A swizzle makes plain numbers of a point or a normal, so most wires that fit have none. */
  private Wire wire(Source source, int width) {
    return new Wire(
        source.node(),
        source.pin(),
        source.width() == width && !dice.oneIn(5) ? "" : dice.swizzle(source.width(), width));
  }

  private Wire sumOfUnread() {
    Wire sum = wire(sources.get(0), 3);
    for (Source source : unread) {
      Wire term =
          source.width() == 4 ? formula("x.rgb + 0.7 * x.a", wire(source, 4)) : wire(source, 3);
      sum = add(Node.of("add").withInput("a", sum).withInput("b", term));
    }
    return sum;
  }

  private Wire formula(String code, Wire x) {
    return add(Node.expression(code).withInput("x", x));
  }

  private void offer(Node node, int width, boolean flat) {
    String id = add(node).node();
    List<OutputPin> outputs = signature(node.type()).outputs();
    for (OutputPin pin :
        ownNodes.contains(node.type()) && !dice.oneIn(4) ? outputs : List.of(dice.pick(outputs))) {
      Source source = new Source(id, pin.name(), typeOf(pin.type(), width).size(), flat);
      sources.add(source);
      unread.add(source);
    }
  }

  private Wire add(Node node) {
    String id = node.type() + "_" + nodes.size();
    nodes.put(id, node);
    return Wire.parse(id);
  }

  private Signature signature(String type) {
    return ownNodes.contains(type)
        ? library.find(type).orElseThrow().signature()
        : KnownNodes.signature(type);
  }

  private static Type typeOf(PinType pin, int width) {
    return pin instanceof PinType.Fixed fixed ? fixed.type() : Type.FLOAT.withWidth(width);
  }
}
