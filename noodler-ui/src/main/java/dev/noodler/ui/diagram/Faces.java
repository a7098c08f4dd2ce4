package dev.noodler.ui.diagram;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out what each node looks like. Every wire gets a pin at each end, even on a broken node.
 */
public final class Faces {
  private static final int CODE_COLUMNS = 22;
  private static final int CODE_LINES = 5;

  private final Graph graph;
  private final CheckReport report;
  private final Set<String> unfolded;

  /** For each node, the outputs that wires ask it for. */
  private final Map<String, Set<String>> wanted = new HashMap<>();

  private Faces(Graph graph, CheckReport report, Set<String> unfolded) {
    this.unfolded = unfolded;
    this.graph = graph;
    this.report = report;
    for (Node node : graph.nodes().values()) {
      for (Wire wire : node.wires()) {
        wanted.computeIfAbsent(wire.node(), id -> new TreeSet<>()).add(wire.pin());
      }
    }
  }

  /** The face of every node, by id. Those that are {@code unfolded} show all their pins. */
  public static Map<String, Face> of(Graph graph, CheckReport report, Set<String> unfolded) {
    Faces faces = new Faces(graph, report, unfolded);
    Map<String, Face> all = new LinkedHashMap<>();
    graph.nodes().forEach((id, node) -> all.put(id, faces.face(id, node)));
    return all;
  }

  private Face face(String id, Node node) {
    Optional<Signature> signature = report.signature(id);
    List<String> code =
        node.type().equals(Node.EXPRESSION)
            ? Labels.wrap(
                node.settings().text(Node.EXPRESSION_CODE).orElse(""), CODE_COLUMNS, CODE_LINES)
            : List.of();
    Readout readout = Readouts.ofNode(graph, node);
    int top = Face.HEADER + Face.PADDING;
    top += code.isEmpty() ? 0 : code.size() * Face.CODE_LINE + 2 * Face.PADDING;
    int readoutHeight = readout instanceof Readout.Plot ? Face.PLOT : Face.ROW;
    top += readout.equals(Readout.NONE) ? 0 : readoutHeight;

    List<InputPin> shown = shownInputs(node, signature);
    Predicate<InputPin> spare = pin -> pin.advanced() && !node.inputs().containsKey(pin.name());
    int spares = (int) shown.stream().filter(spare).count();
    boolean open = unfolded.contains(id);
    shown.removeIf(pin -> !open && spare.test(pin));
    List<OutputPin> declared = declaredOutputs(id, signature);
    Rows rows = Rows.of(top, shown, declared);
    Face.Fold fold = spares == 0 ? null : new Face.Fold(rows.bottom() + Face.ROW / 2, spares, open);
    int bottom = rows.bottom() + (fold == null ? 0 : Face.ROW);

    String title = node.parameterName().orElse(Labels.title(node.type()));
    String stem = node.parameterName().orElse(node.type());
    return new Face(
        title,
        id.equals(stem) || id.startsWith(stem + "_") ? "" : id,
        node.type().equals(Node.PARAMETER)
            ? Face.PARAMETERS
            : signature.map(Signature::category).orElse(""),
        code,
        readout,
        inputs(id, node, shown, rows),
        outputs(id, declared, rows),
        fold,
        bottom == Face.HEADER + Face.PADDING ? Face.HEADER : bottom + Face.PADDING);
  }

  private List<OutputPin> declaredOutputs(String id, Optional<Signature> signature) {
    Set<String> asked = wanted.getOrDefault(id, Set.of());
    List<OutputPin> declared = new ArrayList<>(signature.map(Signature::outputs).orElse(List.of()));
    for (String name : asked) {
      String spelt = name.isEmpty() && declared.isEmpty() ? OutputPin.MAIN : name;
      if (!spelt.isEmpty() && declared.stream().noneMatch(pin -> pin.name().equals(spelt))) {
        declared.add(new OutputPin(spelt, PinType.Open.ANY, "", null));
      }
    }
    return declared;
  }

  private List<Pin> outputs(String id, List<OutputPin> declared, Rows rows) {
    Set<String> asked = wanted.getOrDefault(id, Set.of());
    List<Flow> flows = report.node(id).map(CheckedNode::outputs).orElse(List.of());
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      OutputPin pin = declared.get(i);
      Flow flow = i < flows.size() ? flows.get(i) : null;
      pins.add(
          new Pin(
              PinId.output(id, pin.name()),
              rows.outputs().get(i),
              type(pin.type(), flow),
              describe(pin.name(), pin.type(), flow, pin.help()),
              asked.contains(pin.name()) || (i == 0 && asked.contains("")),
              Readout.NONE));
    }
    return pins;
  }

  private List<Pin> inputs(String id, Node node, List<InputPin> shown, Rows rows) {
    Optional<Signature> signature = report.signature(id);
    List<CheckedInput> checked = report.node(id).map(CheckedNode::inputs).orElse(List.of());
    List<Pin> pins = new ArrayList<>();
    for (InputPin pin : shown) {
      int index = signature.map(found -> found.inputIndex(pin.name())).orElse(-1);
      Flow flow = index >= 0 && index < checked.size() ? checked.get(index).flow() : null;
      Input input = node.inputs().get(pin.name());
      pins.add(
          new Pin(
              PinId.input(id, pin.name()),
              rows.inputs().get(pins.size()),
              type(pin.type(), flow),
              describe(pin.name(), pin.type(), flow, pin.help()),
              input instanceof Wire,
              Readouts.ofInput(graph, pin, input)));
    }
    return pins;
  }

  /** The pins that are not hidden, and any other that the file gives something to. */
  public static List<InputPin> shownInputs(Node node, Optional<Signature> signature) {
    List<InputPin> pins = new ArrayList<>(signature.map(Signature::inputs).orElse(List.of()));
    pins.removeIf(pin -> pin.hidden() && !node.inputs().containsKey(pin.name()));
    for (String name : node.inputs().keySet()) {
      if (signature.map(found -> found.inputIndex(name) < 0).orElse(true)) {
        pins.add(InputPin.of(name, PinType.Open.ANY, new Fallback.Required()));
      }
    }
    return pins;
  }

  private static @Nullable Type type(PinType declared, @Nullable Flow flow) {
    if (flow != null) {
      return flow.type();
    }
    return declared instanceof PinType.Fixed fixed ? fixed.type() : null;
  }

  private static String describe(String name, PinType declared, @Nullable Flow flow, String help) {
    return name + ": " + (flow == null ? declared : flow) + (help.isEmpty() ? "" : "\n" + help);
  }
}
