package dev.noodler.cli.command;

import dev.noodler.cli.film.Film;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.exchange.materialx.library.Import;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.layout.AutoLayout;
import dev.noodler.ui.shot.Shots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Compiles and renders a library's materials into a new folder, and prints where it is. */
final class ContactSheet {
  private final Console console;

  ContactSheet(Console console) {
    this.console = console;
  }

  void make(Path source) {
    if (MaterialX.isDocument(source) && Files.isRegularFile(source)) {
      console.take(newFolder()).ifPresent(folder -> makeImport(source, folder));
    } else {
      make(source, ContactSheet::newFolder);
    }
  }

  /** The pictures go beside the materials that they show. */
  private void makeImport(Path document, Path folder) {
    Import plan = Import.plan(List.of(document), folder, AutoLayout::tidy);
    console.report(plan.diagnostics());
    console
        .take(plan.write(Import.OnClash.REFUSE))
        .ifPresent(files -> make(folder, () -> Result.of(folder)));
  }

  private void make(Path source, Supplier<Result<Path>> destination) {
    MaterialLibrary library = MaterialLibrary.of(source);
    if (Effects.isEffect(source)) {
      makeEffect(library, source);
      return;
    }
    boolean isFolder = Files.isDirectory(source);
    Map<Path, Shader> shaders = new LinkedHashMap<>();
    for (Path file :
        isFolder ? console.take(library.materialsIn(source)).orElse(List.of()) : List.of(source)) {
      console
          .take(library.compile(file, CompileOptions.of(Target.GLSL330)), library)
          .ifPresent(compilation -> shaders.put(file, compilation.shader()));
    }
    if (shaders.isEmpty()) {
      console.report(
          console.errors() > 0
              ? List.of()
              : List.of(Diagnostic.error(source, "there is no material here.")));
      return;
    }
    console.take(destination.get()).ifPresent(folder -> write(source, shaders, folder));
  }

  private void write(Path source, Map<Path, Shader> shaders, Path folder) {
    UnaryOperator<Path> stem =
        file ->
            folder
                .resolve(file.equals(source) ? file.getFileName() : source.relativize(file))
                .resolveSibling(Folders.stem(file));
    shaders.forEach((file, shader) -> ShaderFiles.write(console, shader, stem.apply(file)));
    console.draw(
        renderer ->
            shaders.forEach(
                (file, shader) ->
                    render(renderer, file, shader, Path.of(stem.apply(file) + ".png"))));
    console.print(folder + "\n");
  }

  private void makeEffect(MaterialLibrary library, Path file) {
    Result<Path> folder =
        Shots.load(library, file)
            .map(Shots::underWay)
            .flatMap(shot -> picture(file, shot))
            .flatMap(
                picture ->
                    newFolder()
                        .flatMap(
                            made ->
                                AtomicFiles.write(
                                        made.resolve(Folders.stem(file) + ".png"), picture.png())
                                    .map(image -> made)));
    console.take(folder, library).ifPresent(made -> console.print(made + "\n"));
  }

  private static Result<Picture> picture(Path effect, Shot shot) {
    return Renderer.with(
        renderer -> new Film(renderer, effect, shot, 1, 1).picture(0, Quality.REFINED));
  }

  private void render(Renderer renderer, Path file, Shader shader, Path image) {
    console.take(
        GraphFiles.load(file)
            .flatMap(graph -> Shots.ofMaterial(file, graph, Result.of(shader)))
            .flatMap(shot -> renderer.picture(Shots.underWay(shot), Quality.REFINED).join())
            .in(file)
            .flatMap(picture -> AtomicFiles.write(image, picture.png())));
  }

  private static Result<Path> newFolder() {
    try {
      return Result.of(Files.createTempDirectory("noodler-"));
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(
              Path.of(System.getProperty("java.io.tmpdir")),
              "no folder can be made here: " + TextFiles.reason(e) + "."));
    }
  }
}
