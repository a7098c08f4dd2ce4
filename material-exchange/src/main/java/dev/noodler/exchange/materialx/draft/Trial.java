package dev.noodler.exchange.materialx.draft;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.program.Motion;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.Surface;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One node checked by itself, which tells its types and, given constants, its values. */
final class Trial {
  private static final String ID = "node";

  private final CheckedNode checked;
  private final NodeLibrary library;

  /** A parameter stands in for each wire. */
  Trial(Node node, Map<String, Numbers> inputs, NodeLibrary library) {
    this.library = library;
    Map<String, Node> nodes = new HashMap<>();
    Map<String, Parameter> parameters = new HashMap<>();
    Map<String, Input> wired = new HashMap<>(node.inputs());
    inputs.forEach(
        (pin, given) -> {
          if (given.input() instanceof Wire) {
            String standIn = "for_" + pin;
            parameters.put(
                standIn,
                given.type() instanceof Type.Sampler
                    ? Parameter.Texture.of("", Sampling.DEFAULT)
                    : Parameter.Numeric.of(Value.of(given.type(), 0)));
            nodes.put(standIn, Node.parameter(standIn));
            wired.put(pin, new Wire(standIn, "", ""));
          }
        });
    nodes.put(ID, new Node(node.type(), wired, node.settings()));
    CheckReport report =
        TypeChecker.checkPart(
            Graph.EMPTY.withParameters(parameters).withNodes(nodes), library, List.of(ID));
    this.checked =
        report
            .node(ID)
            .orElseThrow(
                () ->
                    new Mistake(
                        "its inputs do not fit together (as "
                            + report.diagnostics().get(0).message()
                            + ")"));
  }

  /** The outputs as wires from a node. */
  Signal.Outputs wires(String id) {
    Map<String, Numbers> pins = new LinkedHashMap<>();
    for (int i = 0; i < checked.outputs().size(); i++) {
      String pin = checked.signature().outputs().get(i).name();
      Flow flow = checked.outputs().get(i);
      pins.put(pin, new Numbers(new Wire(id, pin, ""), flow.type(), flow.geometry(), true));
    }
    return new Signal.Outputs(pins);
  }

  /** The outputs as constants, if the compiler finds that they are. */
  Optional<Signal.Outputs> constants() {
    List<Expr> inputs = new ArrayList<>();
    for (CheckedInput input : checked.inputs()) {
      if (!(input.source() instanceof CheckedInput.FromValue fixed)) {
        return Optional.empty();
      }
      inputs.add(new Constant(fixed.value()));
    }
    if (!(library.find(checked.node().type()).orElseThrow()
        instanceof NodeDefinition.Computed computed)) {
      return Optional.empty();
    }
    ProgramBuilder builder = new ProgramBuilder(true);
    // With culling, the side that is seen would be a constant.
    RenderState bothSides = RenderState.DEFAULT.withCull(RenderState.Cull.NONE);
    Surface surface = Surface.of(builder, bothSides, Motion.NONE, null);
    List<Expr> outputs =
        computed.lower(
            checked, inputs, new NodeDefinition.Context(builder, surface, Map.of(), false));
    Map<String, Numbers> pins = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      if (!(outputs.get(i) instanceof Constant constant)
          || checked.outputs().get(i).geometry() != null) {
        return Optional.empty();
      }
      pins.put(checked.signature().outputs().get(i).name(), Numbers.of(constant.value()));
    }
    return Optional.of(new Signal.Outputs(pins));
  }
}
