package dev.noodler.ui.form;

import dev.noodler.codegen.node.Stops;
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
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The rows that edit a gradient's stops or a curve's keys. */
public final class RampRows<T> {
  private final Form<T> form;
  private final Function<T, Optional<Ramp>> ramp;
  private final BiFunction<T, Stops, T> withStops;
  private int index;

  /** The {@code ramp} must be there while the rows are shown. */
  public RampRows(
      Form<T> form, Function<T, Optional<Ramp>> ramp, BiFunction<T, Stops, T> withStops) {
    this.form = form;
    this.ramp = ramp;
    this.withStops = withStops;
  }

  /** Adds the rows, under a heading with this style class and any more buttons. */
  public void add(String headingStyle, Region... buttons) {
    Picked first = picked(form.file().value()).orElseThrow();
    boolean gradient = first.ramp().isGradient();
    String noun = gradient ? "Stop" : "Key";
    Changes<UnaryOperator<Picked>> changes = form.changes("Edit " + noun + "s", this::edit);
    Consumer<UnaryOperator<Picked>> once =
        change -> form.edit("Edit " + noun + "s", contents -> edit(contents, change));
    form.heading(
            headingStyle,
            noun + "s",
            Icons.button(
                MaterialDesignS.SWAP_HORIZONTAL, "Flip", () -> once.accept(Picked::flipped)),
            Icons.button(
                MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER,
                "Space them evenly",
                () -> once.accept(Picked::evened)))
        .getChildren()
        .addAll(buttons);
    RampField plot =
        new RampField(
            first,
            new Changes<>(
                now -> {
                  changes.adjust().accept(old -> now);
                  // Picking another stop is no edit, so nothing else would show it.
                  form.refresh();
                },
                changes.settle()));
    form.add(plot);
    form.add(Form.label("category", "Click adds one; right-click removes it."));
    ValueField place =
        new ValueField(Type.FLOAT, false, changes.ofPart(at -> old -> old.movedTo(at.get(0))));
    place.setId("stop-place");
    form.row(
        "At",
        "Where the selected one is reached.",
        place,
        Icons.button("cross", "Remove the selected one", () -> once.accept(Picked::removed)));
    ValueField value =
        new ValueField(
            (Type.Numeric) first.stop().value().type(),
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
            contents -> Labels.title(picked(contents).orElseThrow().ramp().stops().interpolation()),
            chosen -> once.accept(old -> old.withInterpolation(chosen))));
    form.watch(
        contents -> {
          Picked now = picked(contents).orElseThrow();
          plot.show(now);
          place.show(Value.floats(now.stop().at()), null);
          value.show(now.stop().value(), null);
        });
  }

  /** A field that loses the focus may report after its ramp has gone. */
  private T edit(T contents, UnaryOperator<Picked> change) {
    Optional<Picked> before = picked(contents);
    if (before.isEmpty()) {
      return contents;
    }
    Picked after = change.apply(before.get());
    index = after.index();
    return after.ramp().equals(before.get().ramp())
        ? contents
        : withStops.apply(contents, after.ramp().stops());
  }

  private Optional<Picked> picked(T contents) {
    return ramp.apply(contents).map(found -> new Picked(found, index));
  }
}
