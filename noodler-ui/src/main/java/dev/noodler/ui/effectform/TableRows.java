package dev.noodler.ui.effectform;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.edit.EmitterEdits;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Range;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.RampRows;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The rows of an emitter's own attributes, and of the curves that its scripts call. */
record TableRows(Form<Effect> form, Surroundings around, Lens<Emitter> emitter) {
  private static final Key.Varying ATTRIBUTE =
      new Key.Varying(
          "attribute",
          Key.Form.NUMBER,
          Quantity.of(0),
          Set.of(Quantity.Variation.values()),
          new Range(0, 1),
          new Range(-Key.LARGEST, Key.LARGEST),
          "Each particle has its own, for scripts and the material.");

  /** One of an emitter's tables. A null value removes the entry. */
  private interface Table<V> {
    Result<Emitter> set(Emitter emitter, String name, @Nullable V value);
  }

  static List<?> shape(Emitter emitter) {
    return List.of(
        emitter.attributes().keySet(),
        emitter.attributes().values().stream().map(Quantities::shape).toList(),
        emitter.curves().keySet(),
        emitter.curves().values().stream().map(Quantities::shape).toList());
  }

  void addAttributes() {
    form.note(
        now().attributes().isEmpty()
            ? "Values of your own on each particle, for scripts and for a material's Particle Attribute node."
            : "");
    now().attributes().keySet().forEach(this::addAttribute);
    MenuButton add =
        Choices.menu(
            "Add Attribute",
            List.of(1, 2, 3, 4),
            TableRows::typeName,
            width -> {
              String name = freeName("custom");
              around.isOpen("attribute " + name).set(true);
              attempt(
                  "Add Attribute",
                  old -> EmitterEdits.setAttribute(old, name, Quantity.of(new double[width])));
            });
    add.setId("add-attribute");
    form.trailing(add);
  }

  void addCurves() {
    form.note(
        now().curves().isEmpty() ? "Scripts call these by name, as in fade(lifeFraction)." : "");
    now().curves().keySet().forEach(this::addCurve);
    MenuButton add =
        Choices.menu(
            "Add Curve",
            List.of(Stops.Kind.CURVE, Stops.Kind.GRADIENT_RAMP),
            kind -> kind == Stops.Kind.CURVE ? "Curve" : "Color Ramp",
            kind ->
                attempt(
                    "Add Curve",
                    old ->
                        EmitterEdits.setCurve(
                            old,
                            freeName(kind == Stops.Kind.CURVE ? "curve" : "ramp"),
                            Stops.read(kind, Json.object()).orElseThrow())));
    add.setId("add-curve");
    form.trailing(add);
  }

  private void addAttribute(String name) {
    Lens<Quantity> lens =
        emitter.toAny(
            old -> Optional.ofNullable(old.attributes().get(name)),
            (old, value) -> EmitterEdits.setAttribute(old, name, value).orElseThrow());
    new QuantityRows(form, around, "attribute " + name, ATTRIBUTE, lens)
        .add(
            name,
            () -> {
              addName(name, "Attribute", Emitter::attributes, EmitterEdits::setAttribute);
              form.row(
                  "Type",
                  "",
                  form.choice(
                      List.of(1, 2, 3, 4),
                      TableRows::typeName,
                      effect -> typeName(lens.get(effect).width()),
                      width ->
                          form.edit(
                              "Set Type",
                              effect -> lens.with(effect, old -> Quantities.widened(old, width)))));
            });
  }

  private void addCurve(String name) {
    Lens<Stops> lens =
        emitter.toAny(
            old -> Optional.ofNullable(old.curves().get(name)),
            (old, curve) -> EmitterEdits.setCurve(old, name, curve).orElseThrow());
    form.card(
        () -> {
          addName(name, "Curve", Emitter::curves, EmitterEdits::setCurve);
          new RampRows<>(form, effect -> lens.find().apply(effect).map(Ramp::new), lens::set)
              .add("group");
        });
  }

  private <V> void addName(
      String name, String noun, Function<Emitter, Map<String, V>> entries, Table<V> table) {
    TextField field =
        form.text(
            new TextField(),
            effect -> name,
            typed -> {
              String wanted = typed.strip();
              around.isOpen("attribute " + wanted).set(true);
              attempt(
                  "Rename " + noun,
                  old -> {
                    V value = entries.apply(old).get(name);
                    if (value == null || wanted.equals(name)) {
                      return Result.of(old);
                    }
                    return entries.apply(old).containsKey(wanted)
                        ? Result.failure(
                            Diagnostic.error(
                                EmitterPlace.of(old.name(), ""),
                                "the emitter already has \"" + wanted + "\". Choose another name."))
                        : table
                            .set(old, name, null)
                            .flatMap(without -> table.set(without, wanted, value));
                  });
            });
    field.setId("name-" + name);
    form.row(
        "Name",
        "What scripts call it.",
        field,
        Icons.button(
            "cross",
            "Remove it",
            () -> attempt("Remove " + noun, old -> table.set(old, name, null))));
  }

  private void attempt(String label, Function<Emitter, Result<Emitter>> edit) {
    Effect effect = form.file().value();
    emitter
        .find()
        .apply(effect)
        .ifPresent(
            old ->
                form.attempt(label, edit.apply(old).map(changed -> emitter.set(effect, changed))));
  }

  private String freeName(String stem) {
    return Stream.iterate(1, i -> i + 1)
        .map(i -> i == 1 ? stem : stem + i)
        .filter(name -> !now().attributes().containsKey(name) && !now().curves().containsKey(name))
        .findFirst()
        .orElseThrow();
  }

  private Emitter now() {
    return emitter.get(form.file().value());
  }

  private static String typeName(int width) {
    return width == 1 ? "float" : "float" + width;
  }
}
