package dev.noodler.ui.effectform;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Settings;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.OverrideRows;
import dev.noodler.ui.form.Surroundings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** The form of one emitter, in sections that fold. */
record EmitterForm(
    Form<Effect> form, Surroundings around, EffectInspector.Services services, String name) {
  static final String NAME_ID = "emitter-name";

  /** All that decides which controls it has. */
  static List<?> shape(
      Effect effect, Emitter emitter, Optional<Map<String, Parameter>> parameters) {
    return List.of(
        effect.emitters().stream().map(Emitter::name).toList(),
        KeyRows.shape(emitter.settings(), Emitter.KEYS),
        ListRows.shape(emitter),
        TableRows.shape(emitter),
        parameters,
        parameters.map(all -> OverrideRows.strays(emitter.overrides(), all)));
  }

  void fill(Optional<Map<String, Parameter>> parameters) {
    Lens<Emitter> emitter = Lens.emitter(name);
    Lens<Settings> settings = emitter.to(Emitter::settings, Emitter::withSettings);
    Lens<Boolean> enabled = Lens.key(settings, Emitter.ENABLED);
    CheckBox on =
        form.flag(
            "Enabled",
            enabled::get,
            now -> form.edit("Set Enabled", effect -> enabled.set(effect, now)));
    on.setTooltip(new Tooltip(Emitter.ENABLED.help()));
    on.setMinWidth(Region.USE_PREF_SIZE);
    form.heading("title", "Emitter", on);
    TextField title =
        form.text(
            new TextField(),
            effect -> name,
            typed ->
                form.attempt(
                    "Rename Emitter",
                    EffectEdits.rename(form.file().value(), name, typed.strip())));
    title.setId(NAME_ID);
    form.row("Name", "", title);
    FileRows files = new FileRows(form, services, name, settings);
    files.addMaterial();

    KeyRows rows = new KeyRows(form, around, "emitter", settings);
    for (Emitter.Group group : Emitter.GROUPS) {
      List<Key<?>> keys =
          group.keys().stream()
              .filter(
                  key ->
                      !(key instanceof Key.Script)
                          && !List.of(Emitter.ENABLED, Emitter.MATERIAL).contains(key))
              .toList();
      boolean main = keys.contains(Emitter.RATE) || keys.contains(Emitter.LIFE);
      if (!keys.isEmpty()) {
        form.fold(
            effect -> group.title(),
            main ? around.staysOpen(group.title()) : around.isOpen(group.title()),
            () ->
                keys.forEach(
                    key -> {
                      if (key.equals(Emitter.MESH)) {
                        files.addMesh();
                      } else {
                        rows.add(key);
                      }
                    }));
      }
    }
    ListRows lists = new ListRows(form, around, emitter);
    TableRows tables = new TableRows(form, around, emitter);
    counted("Fields", each -> each.fields().size(), lists::addFields);
    counted("Children", each -> each.children().size(), lists::addChildren);
    counted("Attributes", each -> each.attributes().size(), tables::addAttributes);
    counted("Script Curves", each -> each.curves().size(), tables::addCurves);
    parameters.ifPresent(
        all ->
            counted(
                "Material Overrides",
                each -> each.overrides().size(),
                () -> {
                  form.note(
                      all.isEmpty()
                          ? "The material has no parameters. Open it, and promote the values that should vary."
                          : "");
                  Lens<Map<String, Json>> overrides =
                      emitter.to(Emitter::overrides, Emitter::withOverrides);
                  new OverrideRows<>(
                          form,
                          around,
                          effect -> overrides.find().apply(effect).orElse(Map.of()),
                          overrides::set)
                      .add(all, "group", "Material");
                }));
  }

  private void counted(String title, ToIntFunction<Emitter> count, Runnable fill) {
    form.fold(
        effect -> {
          int number = count.applyAsInt(Lens.emitter(name).get(effect));
          return number == 0 ? title : title + " (" + number + ")";
        },
        around.isOpen(title),
        fill);
  }
}
