package dev.noodler.ui.inspector;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.RampField;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.ramp.Picked;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The rows that edit a gradient's stops or a curve's keys. */
final class RampRows {
  private final Form form;
  private final String id;
  private int index;

  RampRows(Form form, String id) {
    this.form = form;
    this.id = id;
  }

  void add() {
    Picked first = picked(form.document().graph()).orElseThrow();
    boolean gradient = first.ramp().isGradient();
    String noun = gradient ? "Stop" : "Key";
    Changes<UnaryOperator<Picked>> changes = form.changes("Edit " + noun + "s", this::edit);
    Consumer<UnaryOperator<Picked>> once =
        change -> form.document().edit("Edit " + noun + "s", edit(form.document().graph(), change));
    form.heading(
        "section",
        noun + "s",
        Icons.button(MaterialDesignS.SWAP_HORIZONTAL, "Flip", () -> once.accept(Picked::flipped)),
        Icons.button(
            MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER,
            "Space them evenly",
            () -> once.accept(Picked::evened)));
    RampField plot =
        new RampField(
            first,
            new Changes<>(
                now -> {
                  changes.adjust().accept(old -> now);
                  // Picking another stop changes no graph, so nothing else would show it.
                  form.refresh();
                },
                changes.settle()));
    form.add(plot);
    form.add(Form.label("category", "Click adds one; Delete or right-click removes it."));
    ValueField place =
        new ValueField(Type.FLOAT, false, changes.ofPart(at -> old -> old.movedTo(at.get(0))));
    place.setId("stop-place");
    form.row(
        "At",
        "The t at which the selected one is reached.",
        place,
        Icons.button("cross", "Remove the selected one", () -> once.accept(Picked::removed)));
    ValueField value =
        new ValueField(
            gradient ? Type.FLOAT4 : Type.FLOAT,
            gradient,
            changes.ofPart(entered -> old -> old.withValue(entered)));
    form.row(
        gradient ? "Color" : "Value",
        gradient ? "Linear red, green and blue, and alpha." : "",
        value);
    form.row(
        "Interpolation",
        "What lies between two of them.",
        form.choice(
            List.of(Stops.Interpolation.values()),
            Labels::title,
            graph -> Labels.title(picked(graph).orElseThrow().ramp().stops().interpolation()),
            chosen -> once.accept(old -> old.withInterpolation(chosen))));
    form.watch(
        graph -> {
          Picked now = picked(graph).orElseThrow();
          plot.show(now);
          place.show(Value.floats(now.stop().at()), null);
          value.show(now.stop().value(), null);
        });
  }

  /** A field that loses the focus may report after its node has gone. */
  private Graph edit(Graph graph, UnaryOperator<Picked> change) {
    Optional<Picked> before = picked(graph);
    if (before.isEmpty()) {
      return graph;
    }
    Picked after = change.apply(before.get());
    index = after.index();
    return after.ramp().equals(before.get().ramp())
        ? graph
        : Edits.change(graph, id, after.ramp().stops()::writeTo);
  }

  private Optional<Picked> picked(Graph graph) {
    return graph.node(id).flatMap(Ramp::of).map(ramp -> new Picked(ramp, index));
  }
}
