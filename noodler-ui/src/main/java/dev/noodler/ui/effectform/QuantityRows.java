package dev.noodler.ui.effectform;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.Numbers;
import dev.noodler.ui.field.RampField;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.RampRows;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.ramp.Picked;
import dev.noodler.ui.ramp.Ramp;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** The row of a value that may vary, and under it how it does: in brief, or opened for editing. */
record QuantityRows(
    Form<Effect> form, Surroundings around, String section, Key.Varying key, Lens<Quantity> lens) {
  private static final PseudoClass VARIES = PseudoClass.getPseudoClass("varies");
  private static final List<Quantity.Variation> CURVES =
      List.of(Quantity.Variation.OVER_LIFE, Quantity.Variation.OVER_TIME);

  void add(String title) {
    add(title, () -> {});
  }

  /** Adds the rows, with {@code more} at the head of the opened ones. */
  void add(String title, Runnable more) {
    Lens<Value> value = lens.to(Quantity::value, Quantity::withValue);
    ValueField field = field(title, value, isColor(), key.slider());
    field.getStyleClass().add("own-value");
    ToggleButton open = around.disclosure(section);
    open.setGraphic(new FontIcon(MaterialDesignC.CHART_BELL_CURVE_CUMULATIVE));
    open.getStyleClass().add("variation");
    open.setTooltip(new Tooltip("Vary it at random or by a curve"));
    open.setVisible(!key.variations().isEmpty());
    form.row(title, key.help(), field, open);
    form.watch(effect -> open.pseudoClassStateChanged(VARIES, varies(lens.get(effect))));
    addBrief(open);
    form.details(
        open,
        () -> {
          more.run();
          addDetails(title, value);
        });
  }

  private boolean isColor() {
    return key.form() == Key.Form.COLOR;
  }

  private Quantity now() {
    return lens.get(form.file().value());
  }

  private int width() {
    return Math.max(key.form().width(), now().width());
  }

  private static boolean varies(Quantity quantity) {
    return !quantity.variance().isAll(0)
        || quantity.overTime() != null
        || quantity.overLife() != null;
  }

  private void addBrief(ToggleButton open) {
    VBox brief = new VBox();
    brief.getStyleClass().add("brief-variation");
    BooleanProperty varies = new SimpleBooleanProperty();
    brief.visibleProperty().bind(varies.and(open.selectedProperty().not()));
    brief.managedProperty().bind(brief.visibleProperty());
    brief.setOnMouseClicked(event -> open.setSelected(true));
    Label variance = Form.label("category", "");
    variance.managedProperty().bind(variance.textProperty().isNotEmpty());
    form.watch(
        effect -> {
          varies.set(varies(lens.get(effect)));
          Value spread = lens.get(effect).variance();
          variance.setText(
              spread.isAll(0)
                  ? ""
                  : Arrays.stream(spread.toArray())
                      .mapToObj(Numbers::format)
                      .collect(joining(", ", "± ", "")));
        });
    brief.getChildren().add(variance);
    for (Quantity.Variation way : CURVES) {
      ramp(form.file().value(), way)
          .ifPresent(
              first -> {
                RampField plot =
                    new RampField(new Picked(first, 0), new Changes<>(any -> {}, () -> {}));
                plot.getStyleClass().add("mini");
                plot.setMouseTransparent(true);
                form.watch(effect -> plot.show(new Picked(ramp(effect, way).orElseThrow(), 0)));
                HBox.setHgrow(plot, Priority.ALWAYS);
                brief
                    .getChildren()
                    .add(
                        new HBox(
                            Form.label("category", Labels.title(way).toLowerCase(Locale.ROOT)),
                            plot));
              });
    }
    form.add(brief);
  }

  private void addDetails(String title, Lens<Value> value) {
    if (key.form() == Key.Form.VECTOR) {
      form.row(
          "Per axis",
          "Whether the value has a number for each axis, or one for all.",
          form.flag(
              "",
              effect -> value.get(effect).size() > 1,
              on ->
                  form.edit(
                      "Set " + title,
                      effect ->
                          value.with(effect, old -> Quantities.widened(old, on ? width() : 1)))));
    }
    if (key.variations().contains(Quantity.Variation.VARIANCE)) {
      Lens<Value> variance = lens.to(Quantity::variance, Quantity::withVariance);
      ValueField field =
          field(title + " Variance", variance, false, new Range(0, key.slider().max() / 2));
      field.getStyleClass().add("variance");
      form.row(
          "Random ±",
          "The most that a particle's own value differs, either way.",
          field,
          axes(
              now().variance().size(),
              to ->
                  form.edit(
                      "Set " + title + " Variance",
                      effect -> variance.with(effect, old -> Quantities.widened(old, to)))));
    }
    CURVES.stream().filter(key.variations()::contains).forEach(way -> addCurve(title, way));
  }

  private void addCurve(String title, Quantity.Variation way) {
    String label = "Set " + title + " " + Labels.title(way);
    CheckBox has =
        form.flag(
            "",
            effect -> ramp(effect, way).isPresent(),
            on ->
                form.edit(
                    label,
                    effect ->
                        lens.with(
                            effect,
                            old ->
                                on
                                    ? Quantities.withLevelCurve(
                                        old, way, isColor(), span(effect, way))
                                    : Quantities.withoutCurve(old, way))));
    has.getStyleClass().add(Keywords.of(way));
    form.row(
        way == Quantity.Variation.OVER_LIFE ? "Over life" : "Over time",
        way == Quantity.Variation.OVER_LIFE
            ? "Multiplies it by a curve, from a particle's birth at 0 to its death at 1."
            : "Multiplies it by a curve over the effect's seconds.",
        has);
    Lens<Stops> curve =
        lens.toAny(
            old -> Quantities.curve(old, way),
            (old, stops) -> Quantities.withCurve(old, way, stops));
    Quantities.curve(now(), way)
        .ifPresent(
            first ->
                new RampRows<>(form, effect -> ramp(effect, way), curve::set)
                    .add(
                        "group",
                        isColor()
                            ? new Region[0]
                            : axes(
                                Quantities.width(first),
                                to ->
                                    form.edit(
                                        label,
                                        effect ->
                                            curve.with(
                                                effect, old -> Quantities.widened(old, to))))));
  }

  /** The button that goes between one number and one for each component, if there are several. */
  private Region[] axes(int present, IntConsumer widen) {
    if (width() == 1) {
      return new Region[0];
    }
    return new Region[] {
      present == 1
          ? Icons.button(
              MaterialDesignL.LINK_VARIANT,
              "Give each component its own",
              () -> widen.accept(width()))
          : Icons.button(
              MaterialDesignL.LINK_VARIANT_OFF, "Use one for all components", () -> widen.accept(1))
    };
  }

  private Optional<Ramp> ramp(Effect effect, Quantity.Variation way) {
    return lens.find()
        .apply(effect)
        .flatMap(quantity -> Quantities.curve(quantity, way))
        .map(stops -> new Ramp(stops, span(effect, way)));
  }

  private static double span(Effect effect, Quantity.Variation way) {
    return way == Quantity.Variation.OVER_TIME ? effect.get(Effect.DURATION) : 1;
  }

  private ValueField field(String title, Lens<Value> part, boolean color, Range slider) {
    Type.Numeric type = (Type.Numeric) part.get(form.file().value()).type();
    ValueField field =
        new ValueField(
            type,
            color,
            form.changes("Set " + title, (effect, value) -> part.set(effect, bounded(value))));
    form.watch(effect -> field.show(part.get(effect), slider));
    return field;
  }

  private static Value bounded(Value value) {
    return Value.generate(
        value.type(), i -> Math.max(-Key.LARGEST, Math.min(Key.LARGEST, value.get(i))));
  }
}
