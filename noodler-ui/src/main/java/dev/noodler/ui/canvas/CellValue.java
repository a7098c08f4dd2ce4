package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Cell;
import dev.noodler.ui.diagram.Readout;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Changes;
import java.util.Optional;

/** The value behind a cell of a node: an input's literal, or the default of its parameter. */
record CellValue(Document document, String node, Cell cell) {
  Changes<Value> changes() {
    String name = cell.input().isEmpty() ? parameter(document.graph()).orElse("") : cell.input();
    return new Changes<>(
        value -> document.adjust("Set " + name, with(document.graph(), value)), document::settle);
  }

  /** The changes to this cell's own component of some numbers. */
  Changes<Double> changesIn(Readout.Numbers numbers) {
    Value whole = numbers.value();
    return changes()
        .ofPart(
            number -> {
              double kept = numbers.scalar().isInteger() ? Math.rint(number) : number;
              double allowed = numbers.scalar() == Scalar.UINT ? Math.max(0, kept) : kept;
              return Value.generate(
                  whole.type(), i -> i == cell.component() ? allowed : whole.get(i));
            });
  }

  /** A picker that is left open may report after its node has gone. */
  private Graph with(Graph graph, Value value) {
    if (!cell.input().isEmpty()) {
      return graph.nodes().containsKey(node)
          ? Edits.change(graph, node, each -> each.withInput(cell.input(), Literal.of(value)))
          : graph;
    }
    String name = parameter(graph).orElse("");
    return graph.parameters().get(name) instanceof Parameter.Numeric numeric
        ? graph.withParameter(name, numeric.withValue(value))
        : graph;
  }

  private Optional<String> parameter(Graph graph) {
    return graph.node(node).flatMap(Node::parameterName);
  }
}
