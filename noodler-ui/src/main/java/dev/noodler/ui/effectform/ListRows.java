package dev.noodler.ui.effectform;

import dev.noodler.effects.edit.EmitterEdits;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Volume;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Starters;
import dev.noodler.ui.field.Choices;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.Surroundings;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;

/** The rows of an emitter's fields and children, each a card. */
record ListRows(Form<Effect> form, Surroundings around, Lens<Emitter> emitter) {
  static List<?> shape(Emitter emitter) {
    return List.of(
        emitter.fields().stream()
            .map(
                field ->
                    List.of(field.kind(), KeyRows.shape(field.settings(), field.kind().keys())))
            .toList(),
        emitter.children().stream()
            .map(child -> KeyRows.shape(child.settings(), Child.KEYS))
            .toList());
  }

  void addFields() {
    List<Field> fields = emitter.get(form.file().value()).fields();
    for (int i = 0; i < fields.size(); i++) {
      addField(i, fields.get(i).kind());
    }
    MenuButton add =
        Choices.menu(
            "Add Field",
            List.of(Field.Kind.values()),
            Labels::title,
            kind ->
                change(
                    "Add Field",
                    old -> EmitterEdits.setField(old, old.fields().size(), Starters.field(kind))));
    add.setId("add-field");
    form.trailing(add);
  }

  void addChildren() {
    int count = emitter.get(form.file().value()).children().size();
    form.note(
        count == 0 ? "A particle can set off another emitter when it is born, lands or dies." : "");
    for (int i = 0; i < count; i++) {
      addChild(i);
    }
    MenuButton add =
        Choices.menu(
            "Add Child",
            names(),
            name -> name,
            name ->
                change(
                    "Add Child",
                    old ->
                        EmitterEdits.setChild(
                            old, old.children().size(), Child.of(Child.Event.DEATH, name))));
    add.setId("add-child");
    form.trailing(add);
  }

  private void addField(int index, Field.Kind kind) {
    Lens<Settings> settings =
        emitter
            .toItem(
                Emitter::fields, index, (old, field) -> EmitterEdits.setField(old, index, field))
            .toAny(
                field -> Optional.of(field.settings()).filter(any -> field.kind() == kind),
                (field, all) -> new Field(kind, all));
    String section = "field" + index;
    KeyRows rows = new KeyRows(form, around, section, settings);
    int placing = kind.keys().indexOf(Field.POSITION);
    form.card(
        () -> {
          Label title = Form.label("section", Labels.title(kind));
          title.setTooltip(new Tooltip(kind.help()));
          form.heading(
              "card",
              title,
              remove(section, "Remove Field", old -> EmitterEdits.setField(old, index, null)));
          rows.addAll(kind.keys().subList(0, placing));
          form.fold(
              effect ->
                  settings.get(effect).get(Field.VOLUME) == Volume.NONE
                      ? "Everywhere"
                      : (settings.get(effect).get(Field.OUTSIDE) ? "Outside a " : "In a ")
                          + Labels.title(settings.get(effect).get(Field.VOLUME)),
              around.isOpen(section + " place"),
              () -> rows.addAll(kind.keys().subList(placing, kind.keys().size())));
        });
  }

  private void addChild(int index) {
    Lens<Child> child =
        emitter.toItem(
            Emitter::children, index, (old, now) -> EmitterEdits.setChild(old, index, now));
    String section = "child" + index;
    form.card(
        () -> {
          form.row(
              "On",
              "What happens to the parent.",
              form.choice(
                  List.of(Child.Event.values()),
                  Labels::title,
                  effect -> Labels.title(child.get(effect).on()),
                  on ->
                      form.edit(
                          "Set Child",
                          effect ->
                              child.with(
                                  effect, old -> new Child(on, old.emitter(), old.settings())))),
              remove(section, "Remove Child", old -> EmitterEdits.setChild(old, index, null)));
          form.row(
              "Emitter",
              "The emitter that makes the children.",
              form.choice(
                  names(),
                  name -> name,
                  effect -> child.get(effect).emitter(),
                  name ->
                      form.edit(
                          "Set Child",
                          effect ->
                              child.with(
                                  effect, old -> new Child(old.on(), name, old.settings())))));
          new KeyRows(
                  form,
                  around,
                  section,
                  child.to(Child::settings, (old, all) -> new Child(old.on(), old.emitter(), all)))
              .addAll(Child.KEYS);
        });
  }

  private List<String> names() {
    return form.file().value().emitters().stream().map(Emitter::name).toList();
  }

  private Button remove(String section, String label, UnaryOperator<Emitter> edit) {
    Button button = Icons.button("cross", label, () -> change(label, edit));
    button.setId("remove-" + section);
    return button;
  }

  private void change(String label, UnaryOperator<Emitter> edit) {
    form.edit(label, effect -> emitter.with(effect, edit));
  }
}
