package dev.noodler.ui.effect;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Starters;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** What can be done to the list of emitters. Each acts on the selected one. */
public final class EmitterCommands {
  private final EffectDocument document;
  private final Runnable editName;

  /** {@code editName} puts the cursor in the selected emitter's name. */
  public EmitterCommands(EffectDocument document, Runnable editName) {
    this.document = document;
    this.editName = editName;
  }

  /** A new emitter takes the material of the one that was selected, so that it can be seen. */
  public Command add() {
    return Command.of(
            "Add Emitter",
            () -> {
              Effect effect = document.value();
              String material =
                  document
                      .selection()
                      .getValue()
                      .flatMap(effect::emitter)
                      .or(() -> effect.emitters().stream().findFirst())
                      .map(each -> each.get(Emitter.MATERIAL))
                      .orElse("");
              String name = EffectEdits.freeName(effect, "emitter");
              document.edit(
                  "Add Emitter",
                  EffectEdits.add(effect, Starters.emitter(name).with(Emitter.MATERIAL, material)));
              document.select(Optional.of(name));
            })
        .withKeys("Shortcut+E")
        .withIcon(MaterialDesignP.PLUS);
  }

  public Command duplicate() {
    return ofSelected(
            "Duplicate Emitter",
            name -> {
              String copy = EffectEdits.freeName(document.value(), name);
              document.edit("Duplicate Emitter", EffectEdits.duplicate(document.value(), name));
              document.select(Optional.of(copy));
            })
        .withKeys("Shortcut+D")
        .withIcon(MaterialDesignC.CONTENT_DUPLICATE);
  }

  public Command rename() {
    return ofSelected("Rename Emitter", name -> editName.run())
        .withKeys("F2")
        .withIcon(MaterialDesignP.PENCIL_OUTLINE);
  }

  public Command remove() {
    return ofSelected(
            "Remove Emitter",
            name -> {
              int index = indexOf(name);
              document.edit("Remove Emitter", EffectEdits.remove(document.value(), name));
              List<Emitter> rest = document.value().emitters();
              document.select(
                  rest.stream()
                      .limit(index + 1)
                      .reduce((earlier, later) -> later)
                      .map(Emitter::name));
            })
        .withKeys("Delete", "Backspace")
        .withIcon(MaterialDesignT.TRASH_CAN_OUTLINE);
  }

  public List<Command> ofEmitter() {
    return List.of(
        duplicate(),
        rename(),
        remove(),
        move("Draw Earlier", -1).withKeys("Shortcut+Up"),
        move("Draw Later", 1).withKeys("Shortcut+Down"),
        ofSelected("Hide or Show", document::toggleHidden).withKeys("H"),
        ofSelected("Solo", document::toggleSolo).withKeys("S"));
  }

  private Command move(String text, int places) {
    return ofSelected(
        text,
        name ->
            document.edit(
                "Move Emitter", EffectEdits.move(document.value(), name, indexOf(name) + places)));
  }

  private int indexOf(String name) {
    return document.value().emitters().stream().map(Emitter::name).toList().indexOf(name);
  }

  private Command ofSelected(String text, Consumer<String> action) {
    return Command.of(text, () -> document.selection().getValue().ifPresent(action))
        .enabledWhen(document.selection().map(Optional::isPresent));
  }
}
