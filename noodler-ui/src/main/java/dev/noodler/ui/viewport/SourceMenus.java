package dev.noodler.ui.viewport;

import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Choices;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus that choose a preview's mesh, scene and LUT, each of which may be a file. */
record SourceMenus(ObservableValue<Staging> staging, Viewport.Pickers pickers) {
  MenuButton meshes() {
    MenuButton menu =
        menu(
            List.of(MeshSource.Shape.values()),
            Labels::title,
            Preview::withMesh,
            preview ->
                preview.mesh() instanceof MeshSource.File file
                    ? name(file.path())
                    : Labels.title((MeshSource.Shape) preview.mesh()));
    return withFile(
        menu,
        "From a File…",
        pickers::mesh,
        (preview, path) -> preview.withMesh(new MeshSource.File(path)));
  }

  MenuButton scenes() {
    MenuButton menu =
        menu(
            List.of(Scene.values()),
            Labels::title,
            Preview::withScene,
            preview ->
                preview.scene() instanceof SceneSource.File file
                    ? name(file.path())
                    : Labels.title((Scene) preview.scene()));
    return withFile(
        menu,
        "HDR or EXR Image…",
        pickers::panorama,
        (preview, path) -> preview.withScene(new SceneSource.File(path)));
  }

  MenuButton luts() {
    MenuButton menu =
        menu(
            List.of("None"),
            Function.identity(),
            (preview, none) -> preview.withLut(Optional.empty()),
            preview -> preview.lut().map(SourceMenus::name).orElse("None"));
    return withFile(
        menu, "A .cube File…", pickers::lut, (preview, path) -> preview.withLut(Optional.of(path)));
  }

  /** A menu of values, whose face shows the present one. */
  <T> MenuButton menu(
      List<T> values,
      Function<T, String> name,
      BiFunction<Preview, T, Preview> choose,
      Function<Preview, String> face) {
    MenuButton menu =
        Choices.menu(
            "",
            values,
            name,
            value -> staging.getValue().change(preview -> choose.apply(preview, value)));
    menu.textProperty().bind(staging.flatMap(each -> each.preview).map(face));
    return menu;
  }

  private MenuButton withFile(
      MenuButton menu,
      String label,
      Function<Path, Optional<Path>> pick,
      BiFunction<Preview, Path, Preview> choose) {
    MenuItem item = new MenuItem(label);
    item.setOnAction(
        event ->
            pick.apply(staging.getValue().folder())
                .ifPresent(
                    path -> staging.getValue().change(preview -> choose.apply(preview, path))));
    menu.getItems().addAll(new SeparatorMenuItem(), item);
    return menu;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
