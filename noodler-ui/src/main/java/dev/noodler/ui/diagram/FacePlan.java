package dev.noodler.ui.diagram;

import dev.noodler.codegen.node.PinEdits;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.edit.SubgraphPins;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a node's face, so that equal plans give equal faces. Every wire gets a pin at
 * each end, even on a broken node.
 *
 * @param asked the outputs that wires ask it for
 * @param missing the nodes that its wires name and the graph lacks
 */
record FacePlan(
    String id,
    Node node,
    Face.Shape shape,
    @Nullable Parameter parameter,
    Optional<Signature> signature,
    Optional<CheckedNode> checked,
    Set<String> asked,
    List<String> missing,
    boolean unfolded,
    boolean thumbnails) {
  private static final int CODE_COLUMNS = 22;
  private static final int CODE_LINES = 5;

  static FacePlan of(
      String id, Graph graph, CheckReport report, Set<String> asked, Faces.Options options) {
    Node node = graph.node(id).orElseThrow();
    List<String> missing = new ArrayList<>(0);
    for (Wire wire : node.wires()) {
      if (!graph.nodes().containsKey(wire.node())) {
        missing.add(wire.node());
      }
    }
    return new FacePlan(
        id,
        node,
        shapeOf(graph, node),
        node.parameterName().map(graph.parameters()::get).orElse(null),
        report.signature(id),
        report.node(id),
        asked,
        missing,
        options.unfolded().contains(id),
        options.thumbnails());
  }

  /** Whether a node is the far end of a portal, whose wire is not drawn. */
  static boolean readsPortal(Graph graph, Node node) {
    return node.portal()
        .flatMap(graph::node)
        .filter(source -> source.type().equals(Node.PORTAL_IN))
        .isPresent();
  }

  private static Face.Shape shapeOf(Graph graph, Node node) {
    if (node.type().equals(Node.REROUTE)) {
      return Face.Shape.REROUTE;
    }
    if (node.type().equals(Node.PORTAL_IN)) {
      return Face.Shape.PORTAL_IN;
    }
    return readsPortal(graph, node) ? Face.Shape.PORTAL_OUT : Face.Shape.CARD;
  }

  Face face() {
    return shape == Face.Shape.CARD ? card() : relay();
  }

  private Face relay() {
    List<InputPin> shown =
        shape == Face.Shape.PORTAL_OUT ? List.of() : Faces.shownInputs(node, signature);
    List<OutputPin> declared =
        shape == Face.Shape.PORTAL_IN && asked.isEmpty() ? List.of() : declaredOutputs();
    int middle = Face.RELAY_HEIGHT / 2;
    return new Face(
        shape,
        node.portal().orElse(id),
        "",
        category(),
        List.of(),
        Readout.NONE,
        inputs(shown, Collections.nCopies(shown.size(), middle)),
        outputs(declared, Collections.nCopies(declared.size(), middle)),
        List.of(),
        null,
        null,
        Face.RELAY_HEIGHT);
  }

  private Face card() {
    List<String> code =
        node.type().equals(Node.EXPRESSION)
            ? Labels.wrap(
                node.settings().text(Node.EXPRESSION_CODE).orElse(""), CODE_COLUMNS, CODE_LINES)
            : List.of();
    Readout readout = Readouts.ofNode(node, parameter);
    int top = Face.HEADER + Face.PADDING;
    top += code.isEmpty() ? 0 : code.size() * Face.CODE_LINE + 2 * Face.PADDING;
    int readoutHeight = readout instanceof Readout.Plot ? Face.PLOT : Face.ROW;
    top += readout.equals(Readout.NONE) ? 0 : readoutHeight;

    List<InputPin> shown = Faces.shownInputs(node, signature);
    Predicate<InputPin> spare = pin -> pin.advanced() && !node.inputs().containsKey(pin.name());
    int spares = (int) shown.stream().filter(spare).count();
    shown.removeIf(pin -> !unfolded && spare.test(pin));
    List<OutputPin> declared = declaredOutputs();
    Rows rows = Rows.of(top, shown, declared);
    Face.Fold fold =
        spares == 0 ? null : new Face.Fold(rows.bottom() + Face.ROW / 2, spares, unfolded);
    int bottom = rows.bottom() + (fold == null ? 0 : Face.ROW);
    boolean chip = thumbnails && readout instanceof Readout.Numbers;
    Face.Thumbnail thumbnail =
        chip ? Face.Thumbnail.CHIP : thumbnail(fold == null ? rows.leftBottom() : bottom, bottom);
    if (thumbnail != null) {
      bottom = Math.max(bottom, (int) (thumbnail.y() + thumbnail.side()) + 2);
    }

    Optional<String> ownName =
        node.parameterName()
            .or(() -> PinEdits.kindOf(node).map(kind -> SubgraphPins.name(id, node)));
    String stem = ownName.orElse(node.type());
    List<Pin> inputs = inputs(shown, rows.inputs());
    List<Pin> outputs = outputs(declared, rows.outputs());
    return new Face(
        shape,
        ownName.orElse(Labels.title(node.type())),
        id.equals(stem) || id.startsWith(stem + "_") ? "" : id,
        category(),
        code,
        readout,
        inputs,
        outputs,
        Cells.of(readout, inputs, outputs).stream()
            .map(cell -> chip && cell.input().isEmpty() ? besideChip(cell) : cell)
            .toList(),
        fold,
        thumbnail,
        bottom == Face.HEADER + Face.PADDING ? Face.HEADER : bottom + Face.PADDING);
  }

  private static Cell besideChip(Cell cell) {
    double right = Face.WIDTH - Face.INSET;
    double scale = 1 - Face.ROW / (right - Face.INSET);
    return new Cell(
        cell.input(),
        cell.value(),
        cell.component(),
        cell.text(),
        right - (right - cell.x()) * scale,
        cell.y(),
        cell.width() * scale,
        cell.height());
  }

  private String category() {
    return node.type().equals(Node.PARAMETER)
        ? Face.PARAMETERS
        : signature.map(Signature::category).orElse("");
  }

  /**
   * A numeric parameter has a chip or a colour's swatch instead. The room follows from the
   * signature alone, so that a node keeps its size while its wires are broken.
   */
  private Face.@Nullable Thumbnail thumbnail(int top, int bottomOfRows) {
    List<OutputPin> declared = signature.map(Signature::outputs).orElse(List.of());
    if (!thumbnails
        || signature.isEmpty()
        || parameter instanceof Parameter.Numeric
        || (!declared.isEmpty()
            && declared.get(0).type() instanceof PinType.Fixed fixed
            && fixed.type() instanceof Type.Matrix)) {
      return null;
    }
    List<String> legend = new ArrayList<>();
    if (top == bottomOfRows && !declared.isEmpty()) {
      if (declared.size() > 1) {
        legend.add(declared.get(0).name());
      }
      Optional<Flow> flow = checked.map(found -> found.outputs().get(0));
      flow.ifPresent(found -> legend.add(found.type().toString()));
      flow.map(Flow::geometry)
          .ifPresent(found -> legend.addAll(List.of(found.space() + "", found.kind() + "")));
    }
    return new Face.Thumbnail(Face.INSET / 2.0, top + 2, Face.Thumbnail.SIDE, legend);
  }

  private List<OutputPin> declaredOutputs() {
    List<OutputPin> declared = new ArrayList<>(signature.map(Signature::outputs).orElse(List.of()));
    for (String name : asked) {
      String spelt = name.isEmpty() && declared.isEmpty() ? OutputPin.MAIN : name;
      if (!spelt.isEmpty() && declared.stream().noneMatch(pin -> pin.name().equals(spelt))) {
        declared.add(new OutputPin(spelt, PinType.Open.ANY, "", null));
      }
    }
    return declared;
  }

  private List<Pin> outputs(List<OutputPin> declared, List<Integer> heights) {
    List<Flow> flows = checked.map(CheckedNode::outputs).orElse(List.of());
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      OutputPin pin = declared.get(i);
      Flow flow = i < flows.size() ? flows.get(i) : null;
      pins.add(
          new Pin(
              PinId.output(id, pin.name()),
              heights.get(i),
              type(pin.type(), flow),
              describe(pin.name(), pin.type(), flow, pin.help()),
              asked.contains(pin.name()) || (i == 0 && asked.contains("")),
              Readout.NONE,
              null));
    }
    return pins;
  }

  private List<Pin> inputs(List<InputPin> shown, List<Integer> heights) {
    List<CheckedInput> resolved = checked.map(CheckedNode::inputs).orElse(List.of());
    List<Pin> pins = new ArrayList<>();
    for (InputPin pin : shown) {
      int index = signature.map(found -> found.inputIndex(pin.name())).orElse(-1);
      CheckedInput source = index >= 0 && index < resolved.size() ? resolved.get(index) : null;
      Flow flow = source == null ? null : source.flow();
      Pin.Conversion conversion = source == null ? null : conversion(source);
      Input input = node.inputs().get(pin.name());
      pins.add(
          new Pin(
              PinId.input(id, pin.name()),
              heights.get(pins.size()),
              type(pin.type(), flow),
              describe(pin.name(), pin.type(), flow, pin.help())
                  + (conversion == null ? "" : "\n" + conversion.sentence()),
              input instanceof Wire,
              input instanceof Wire wire && missing.contains(wire.node())
                  ? new Readout.Words(wire + "?")
                  : Readouts.ofInput(pin, input),
              conversion));
    }
    return pins;
  }

  private static Pin.@Nullable Conversion conversion(CheckedInput input) {
    Geometry from = input.arriving().geometry();
    Geometry to = input.flow().geometry();
    return from != null && to != null && input.converts()
        ? new Pin.Conversion(from.space(), to.space())
        : null;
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
