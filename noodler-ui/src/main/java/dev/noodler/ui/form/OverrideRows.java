package dev.noodler.ui.form;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.field.Changes;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.field.ValueField;
import dev.noodler.ui.texture.TextureField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The parameters of a material in their groups, and which of them its user overrides. */
public final class OverrideRows<T> {
  private static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");

  private final Form<T> form;
  private final Surroundings around;
  private final Function<T, Map<String, Json>> overrides;
  private final BiFunction<T, Map<String, Json>, T> withOverrides;

  public OverrideRows(
      Form<T> form,
      Surroundings around,
      Function<T, Map<String, Json>> overrides,
      BiFunction<T, Map<String, Json>, T> withOverrides) {
    this.form = form;
    this.around = around;
    this.overrides = overrides;
    this.withOverrides = withOverrides;
  }

  /** The overrides of parameters that the material has lost, or has given another type. */
  public static List<String> strays(
      Map<String, Json> overrides, Map<String, Parameter> parameters) {
    return overrides.entrySet().stream()
        .filter(each -> !ParameterEdits.override(parameters, each.getKey(), each.getValue()).isOk())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Adds the rows.
   *
   * @param parameters with texture paths that are relative to the form's file
   * @param headingStyle the style class of a group's heading
   * @param owner what the parameters belong to, in a word
   */
  public void add(Map<String, Parameter> parameters, String headingStyle, String owner) {
    ParameterEdits.groups(parameters)
        .forEach(
            (group, names) -> {
              form.heading(headingStyle, group.isEmpty() ? "Parameters" : group);
              names.forEach(name -> addRow(parameters, name, owner));
            });
    List<String> strays = strays(overrides.apply(form.file().value()), parameters);
    if (!strays.isEmpty()) {
      form.heading(headingStyle, "No Longer Fit the " + owner);
      for (String name : strays) {
        Label value = Form.label("source", "");
        form.watch(now -> value.setText(String.valueOf(overrides.apply(now).get(name))));
        form.row(name, "", value, resetButton("cross", "Remove the override", name));
      }
    }
  }

  private void addRow(Map<String, Parameter> parameters, String name, String owner) {
    Parameter inherited = requireNonNull(parameters.get(name));
    Function<T, Parameter> shown =
        now ->
            Optional.ofNullable(overrides.apply(now).get(name))
                .flatMap(value -> ParameterEdits.override(parameters, name, value).value())
                .orElse(inherited);
    Region editor = editor(name, inherited, shown);
    editor.setId("parameter-" + name);
    Button reset =
        resetButton("reset", "Back to the " + owner.toLowerCase(Locale.ROOT) + "'s value", name);
    Region row = form.row(name, inherited.help(), editor, reset);
    row.getStyleClass().add("inherited");
    form.watch(
        now -> {
          boolean own = overrides.apply(now).containsKey(name);
          reset.setVisible(own);
          row.pseudoClassStateChanged(OVERRIDDEN, own);
        });
  }

  private Region editor(String name, Parameter inherited, Function<T, Parameter> shown) {
    Changes<Json> changes =
        form.changes("Set " + name, (now, value) -> changed(now, all -> all.put(name, value)));
    if (inherited instanceof Parameter.Numeric numeric) {
      ValueField field =
          new ValueField(
              (Type.Numeric) numeric.type(),
              numeric.color(),
              changes.ofPart(value -> Json.of(value)));
      form.watch(
          now -> field.show(((Parameter.Numeric) shown.apply(now)).value(), numeric.range()));
      return field;
    }
    TextureField field =
        new TextureField(form.file(), around.images(), path -> changes.set(Json.of(path)));
    form.watch(
        now -> field.show(form.file().home(), ((Parameter.Texture) shown.apply(now)).path()));
    return field;
  }

  private Button resetButton(String icon, String tip, String name) {
    Button button =
        Icons.button(
            icon,
            tip,
            () -> form.edit("Reset " + name, now -> changed(now, all -> all.remove(name))));
    button.setId("reset-" + name);
    return button;
  }

  private T changed(T value, Consumer<Map<String, Json>> change) {
    Map<String, Json> all = new LinkedHashMap<>(overrides.apply(value));
    change.accept(all);
    return withOverrides.apply(value, all);
  }
}
