package dev.noodler.ui.effectform;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Walker;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.Surroundings;
import java.util.List;

/** The form of an effect as a whole, and of its walker. */
final class EffectForm {
  private EffectForm() {}

  static List<?> shape(Effect effect) {
    return List.of(
        KeyRows.shape(effect.settings(), Effect.KEYS),
        KeyRows.shape(effect.walker(), Walker.KEYS),
        effect.hasWalker());
  }

  static void fill(Form<Effect> form, Surroundings around) {
    form.heading("title", "Effect");
    new KeyRows(form, around, "effect", Lens.SETTINGS)
        .addAll(Effect.KEYS.stream().filter(key -> !key.equals(Effect.HELP)).toList());
    boolean walks = form.file().value().hasWalker();
    form.fold(
        effect -> "Walker",
        walks ? around.staysOpen("walker") : around.isOpen("idle walker"),
        () -> {
          form.note(walks ? "" : "It appears once an emitter's anchor is the walker or its feet.");
          new KeyRows(form, around, "walker", Lens.WALKER).addAll(Walker.KEYS);
        });
    form.prose(
        "Help",
        "effect-help",
        effect -> effect.get(Effect.HELP),
        text -> form.edit("Set Help", effect -> effect.with(Effect.HELP, text.strip())));
  }
}
