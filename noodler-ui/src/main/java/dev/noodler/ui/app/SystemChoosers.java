package dev.noodler.ui.app;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.preview.scene.MeshSource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The operating system's own file dialogs. */
record SystemChoosers(Window owner) implements Choosers {
  private static final String MATERIALS = "Noodler materials";

  @Override
  public Optional<Path> materialToOpen(Path folder) {
    return open(
        chooser(
            "Open",
            folder,
            "Materials, effects, nodes and MaterialX",
            GraphFiles.EXTENSION,
            EffectFiles.EXTENSION,
            ".cg",
            ".cginc",
            MaterialX.EXTENSION));
  }

  @Override
  public List<Path> documentsToImport(Path folder) {
    List<File> chosen =
        chooser("Import", folder, "MaterialX documents", MaterialX.EXTENSION)
            .showOpenMultipleDialog(owner);
    return chosen == null ? List.of() : chosen.stream().map(File::toPath).toList();
  }

  @Override
  public Optional<Path> library(Path folder) {
    return folder("Choose a Folder for Your Materials", folder);
  }

  @Override
  public Optional<Path> exportFolder(Path folder) {
    return folder("Choose a Folder to Export To", folder);
  }

  @Override
  public Optional<Path> materialToSave(Path folder, String name) {
    FileChooser chooser =
        Folders.hasExtension(name, GraphFiles.EXTENSION)
            ? chooser("Save As", folder, MATERIALS, GraphFiles.EXTENSION)
            : Folders.hasExtension(name, EffectFiles.EXTENSION)
                ? chooser("Save As", folder, "Noodler effects", EffectFiles.EXTENSION)
                : chooser("Save As", folder, "Cg files", ".cg", ".cginc");
    chooser.setInitialFileName(name);
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> image(Path folder) {
    return open(
        chooser(
            "Choose an Image",
            folder,
            "Images",
            ImageFormat.allExtensions().toArray(String[]::new)));
  }

  @Override
  public Optional<Path> mesh(Path folder) {
    return open(
        chooser(
            "Choose a Mesh", folder, "Meshes", MeshSource.File.EXTENSIONS.toArray(String[]::new)));
  }

  @Override
  public Optional<Path> panorama(Path folder) {
    return open(chooser("Choose an Environment", folder, "HDR images", ".hdr", ".exr"));
  }

  @Override
  public Optional<Path> lut(Path folder) {
    return open(chooser("Choose a LUT", folder, "LUTs", ".cube"));
  }

  @Override
  public Optional<Path> screenshot(Path folder) {
    FileChooser chooser = chooser("Save Screenshot", folder, "PNG images", ".png");
    chooser.setInitialFileName("screenshot.png");
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  private Optional<Path> folder(String title, Path from) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    if (Files.isDirectory(from)) {
      chooser.setInitialDirectory(from.toFile());
    }
    return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
  }

  private Optional<Path> open(FileChooser chooser) {
    return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
  }

  private static FileChooser chooser(String title, Path folder, String kind, String... extensions) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    if (Files.isDirectory(folder)) {
      chooser.setInitialDirectory(folder.toFile());
    }
    List<String> patterns =
        Arrays.stream(extensions)
            .flatMap(each -> Stream.of("*" + each, "*" + each.toUpperCase(Locale.ROOT)))
            .toList();
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return chooser;
  }
}
