package dev.noodler.ui.app;

import dev.noodler.ui.browser.NewFiles;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.effect.LiveEffect;
import dev.noodler.ui.effectform.EffectInspector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds, makes and opens the materials of an effect. */
record EffectServices(
    EffectDocument document,
    LiveEffect effect,
    Desk desk,
    Workers workers,
    Choosers choosers,
    Prompts prompts)
    implements EffectInspector.Services {
  @Override
  public List<Path> materials() {
    return effect.materials();
  }

  @Override
  public Optional<Path> pickMaterial(Path folder) {
    return choosers.materialToOpen(folder);
  }

  @Override
  public Optional<Path> pickMesh(Path folder) {
    return choosers.mesh(folder);
  }

  @Override
  public void makeMaterial(String emitter, Consumer<Path> made) {
    Home home = document.home();
    if (Home.isPreset(home.folder())) {
      desk.notify("The presets stay as they are. Save the effect in a folder of your own first.");
      return;
    }
    prompts.askName(
        new Prompts.Question("New Material", "In " + home.folder(), "Create"),
        emitter,
        name -> NewFiles.refusal(home.folder(), name, FileKind.MATERIAL, home.catalog()),
        name ->
            workers.read(
                () ->
                    NewFiles.particleMaterial(
                        NewFiles.path(home.folder(), name, FileKind.MATERIAL)),
                file -> {
                  if (file.isOk()) {
                    made.accept(file.orElseThrow());
                    desk.wrote(file.orElseThrow());
                    editMaterial(file.orElseThrow());
                  } else {
                    prompts.report("The file could not be made", file.diagnostics());
                  }
                }));
  }

  @Override
  public void editMaterial(Path file) {
    desk.flag(Viewports.WATCH, true).set(true);
    desk.open(file);
  }
}
