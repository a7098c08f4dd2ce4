package dev.noodler.ui.effectform;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Volume;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Numbers;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.Surroundings;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The rows of some settings, each with the control that its kind of key needs. */
record KeyRows(Form<Effect> form, Surroundings around, String section, Lens<Settings> settings) {

  /** All that decides which controls the keys have. */
  static List<?> shape(Settings settings, List<Key<?>> keys) {
    return keys.stream()
        .filter(Key.Varying.class::isInstance)
        .map(key -> Quantities.shape(settings.get((Key.Varying) key)))
        .toList();
  }

  void addAll(List<Key<?>> keys) {
    keys.forEach(this::add);
  }

  /** Adds a key's rows, which are hidden while other settings make it idle. */
  void add(Key<?> key) {
    VBox box = new VBox();
    box.getStyleClass().add("folded");
    box.setId(section + "-" + key.name());
    box.managedProperty().bind(box.visibleProperty());
    form.watch(effect -> box.setVisible(matters(key, settings.get(effect))));
    form.add(box);
    form.into(box, () -> fill(key, Labels.title(key.name())));
  }

  private static boolean matters(Key<?> key, Settings all) {
    if (key.equals(Emitter.EXTENT)) {
      return all.get(Emitter.VOLUME) != Volume.NONE;
    }
    if (List.of(Field.EXTENT, Field.FALLOFF, Field.OUTSIDE).contains(key)) {
      return all.get(Field.VOLUME) != Volume.NONE;
    }
    if (List.of(Emitter.BOUNCE, Emitter.FRICTION).contains(key)) {
      return all.get(Emitter.COLLISION) == Emitter.Collision.BOUNCE;
    }
    return !key.equals(Emitter.STRETCH)
        || all.has(key)
        || all.get(Emitter.SHAPE) == Emitter.Shape.VELOCITY;
  }

  private void fill(Key<?> key, String title) {
    if (key instanceof Key.Varying varying) {
      new QuantityRows(
              form, around, section + " " + key.name(), varying, Lens.key(settings, varying))
          .add(title);
    } else if (key instanceof Key.Amount amount) {
      form.row(title, key.help(), amount(amount, title)).getStyleClass().add("steady");
    } else if (key instanceof Key.Choice<?> choice) {
      form.row(title, key.help(), choice(choice, title));
    } else if (key instanceof Key.Flag flag) {
      Lens<Boolean> lens = Lens.key(settings, flag);
      form.row(title, key.help(), form.flag("", lens::get, on -> set(title, lens, on)));
    } else if (key instanceof Key.Text text) {
      Lens<String> lens = Lens.key(settings, text);
      form.row(
          title,
          key.help(),
          form.text(new TextField(), lens::get, typed -> set(title, lens, typed.strip())));
    }
  }

  private Region amount(Key.Amount key, String title) {
    Lens<Double> lens = Lens.key(settings, key);
    Type.Numeric type = key.equals(Effect.SEED) ? Type.INT : Type.FLOAT;
    // By way of its spelling, so that a float's 0.1 is not written as 0.10000000149.
    ValueField field =
        new ValueField(
            type,
            false,
            form.changes(
                "Set " + title,
                (effect, value) ->
                    lens.set(effect, Numbers.parse(Numbers.format(value.get(0))).orElseThrow())));
    form.watch(effect -> field.show(Value.of(type, lens.get(effect)), key.slider()));
    return field;
  }

  private <E extends Enum<E>> Region choice(Key.Choice<E> key, String title) {
    Lens<E> lens = Lens.key(settings, key);
    return form.choice(
        key.choices(),
        Labels::title,
        effect -> Labels.title(lens.get(effect)),
        chosen -> set(title, lens, chosen));
  }

  private <T> void set(String title, Lens<T> lens, T value) {
    form.edit("Set " + title, effect -> lens.set(effect, value));
  }
}
