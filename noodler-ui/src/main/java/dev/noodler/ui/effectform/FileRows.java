package dev.noodler.ui.effectform;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Settings;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The rows that choose an emitter's material and its mesh. */
record FileRows(
    Form<Effect> form, EffectInspector.Services services, String emitter, Lens<Settings> settings) {
  private static final int MOST_LISTED = 16;

  void addMaterial() {
    Lens<String> path = Lens.key(settings, Emitter.MATERIAL);
    Consumer<Path> choose =
        file -> form.edit("Set Material", effect -> path.set(effect, relative(file)));
    MenuButton menu =
        form.choice(
            List.<Path>of(),
            Path::toString,
            effect -> path.get(effect).isEmpty() ? "None" : fileName(path.get(effect)),
            choose);
    menu.setId("material");
    menu.setOnShowing(
        event -> {
          List<MenuItem> items = new ArrayList<>();
          items.add(
              Command.of("New Material…", () -> services.makeMaterial(emitter, choose)).menuItem());
          items.add(
              Command.of("Browse…", () -> services.pickMaterial(folder()).ifPresent(choose))
                  .menuItem());
          items.add(new SeparatorMenuItem());
          items.addAll(byFolder(choose));
          menu.getItems().setAll(items);
        });
    // A menu with no items would never open.
    menu.getItems().add(new SeparatorMenuItem());
    Button open =
        Icons.button(
            MaterialDesignP.PENCIL_OUTLINE,
            "Edit the material, and watch the effect",
            () ->
                EffectPaths.resolve(form.file().home().file(), path.get(form.file().value()))
                    .ifPresentOrElse(
                        services::editMaterial, () -> services.makeMaterial(emitter, choose)));
    open.setId("edit-material");
    form.row("Material", "What its particles are drawn with.", menu, open);
    Label unseen =
        Form.label("note", "With no material, its particles are not drawn. The pencil makes one.");
    unseen.managedProperty().bind(unseen.visibleProperty());
    form.watch(effect -> unseen.setVisible(path.get(effect).isEmpty()));
    form.add(unseen);
  }

  void addMesh() {
    Lens<String> mesh = Lens.key(settings, Emitter.MESH);
    Consumer<String> choose = name -> form.edit("Set Mesh", effect -> mesh.set(effect, name));
    UnaryOperator<String> face =
        name -> name.isEmpty() ? "None" : name.contains(".") ? fileName(name) : Labels.title(name);
    MenuButton menu =
        form.choice(
            Stream.concat(Stream.of(""), Stream.of(MeshSource.Shape.values()).map(Keywords::of))
                .toList(),
            face,
            face.compose(mesh::get),
            choose);
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Command.of(
                    "From a File…",
                    () -> services.pickMesh(folder()).map(this::relative).ifPresent(choose))
                .menuItem());
    form.row("Mesh", Emitter.MESH.help(), menu);
  }

  /** The materials on offer, with a submenu for each folder if there are many. */
  private List<MenuItem> byFolder(Consumer<Path> choose) {
    Map<Path, List<MenuItem>> folders = new LinkedHashMap<>();
    for (Path file : services.materials()) {
      folders
          .computeIfAbsent(requireNonNull(file.getParent()), any -> new ArrayList<>())
          .add(Command.of(Folders.stem(file), () -> choose.accept(file)).menuItem());
    }
    List<MenuItem> items = new ArrayList<>();
    folders.forEach(
        (place, own) -> {
          if (place.equals(folder()) && own.size() <= MOST_LISTED) {
            items.addAll(0, own);
          } else {
            Menu submenu =
                new Menu(place.getFileName() + (Home.isPreset(place) ? " (presets)" : ""));
            submenu.setMnemonicParsing(false);
            submenu.getItems().setAll(own);
            items.add(submenu);
          }
        });
    return items;
  }

  private Path folder() {
    return form.file().home().folder();
  }

  private String relative(Path file) {
    return TexturePaths.relative(folder(), file);
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
