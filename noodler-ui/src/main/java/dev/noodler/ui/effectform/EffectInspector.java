package dev.noodler.ui.effectform;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.model.Parameter;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.form.FormPane;
import dev.noodler.ui.form.Surroundings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The pane that edits the selected emitter, or else the effect. */
public final class EffectInspector extends FormPane<Effect, Form<Effect>> {
  /** What it asks of the window. An empty answer means that the artist cancelled. */
  public interface Services {
    /** The materials that are worth offering. */
    List<Path> materials();

    Optional<Path> pickMaterial(Path folder);

    Optional<Path> pickMesh(Path folder);

    /** Asks for a name, and makes a material for an emitter. */
    void makeMaterial(String emitter, Consumer<Path> made);

    /** Opens a material, with the effect in the viewport. */
    void editMaterial(Path file);
  }

  private final EffectDocument document;
  private final ObservableValue<Map<String, Map<String, Parameter>>> parameters;
  private final Surroundings around;
  private final Services services;

  /** The {@code parameters} are those of each emitter's material, once that has been read. */
  public EffectInspector(
      EffectDocument document,
      ObservableValue<Map<String, Map<String, Parameter>>> parameters,
      Surroundings around,
      Services services) {
    super(refusals -> new Form<>(document, refusals));
    this.document = document;
    this.parameters = parameters;
    this.around = around;
    this.services = services;
    getStyleClass().add("effect-inspector");
    Stream.of(document.revision(), document.selection(), parameters)
        .forEach(part -> part.subscribe(now -> show(plan())));
  }

  /** Puts the cursor in the selected emitter's name. */
  public void editName() {
    startTyping(EmitterForm.NAME_ID);
  }

  private Plan<Form<Effect>> plan() {
    Effect effect = document.value();
    Emitter emitter = document.selection().getValue().flatMap(effect::emitter).orElse(null);
    if (emitter == null) {
      return new Plan<>("effect", EffectForm.shape(effect), form -> EffectForm.fill(form, around));
    }
    Optional<Map<String, Parameter>> own =
        Optional.ofNullable(parameters.getValue().get(emitter.name()));
    // One subject for all emitters, so that the same rows stay in sight from one to the next.
    return new Plan<>(
        "emitter",
        List.of(emitter.name(), EmitterForm.shape(effect, emitter, own)),
        form -> new EmitterForm(form, around, services, emitter.name()).fill(own));
  }
}
