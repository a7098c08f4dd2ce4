package dev.noodler.cli.command;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code noodler render}. */
@Command(
    name = "render",
    description =
        "Draws a material to an image, as its \"preview\" and these options set it up. It needs no display.",
    sortOptions = false)
final class RenderCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The material.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "IMAGE",
      description =
          "A .png, as the editor shows it, or a .pfm of linear floats before tone mapping and with no anti-aliasing.")
  private Path out;

  @Option(names = "--size", paramLabel = "N", description = "Pixels a side. Default: 512.")
  private int size = 512;

  @Mixin private PreviewOptions options;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Overrides a parameter, as in speed=2, tint=1,0.5,0 or grain=rock.png.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private SplitOption split;

  RenderCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    require(
        Folders.hasExtension(out, ".png") || Folders.hasExtension(out, ".pfm"),
        "--out must end in .png or .pfm");
    require(size > 0, "--size must be at least 1");
    MaterialLibrary library = MaterialLibrary.of(file);
    Result<Graph> graph = GraphFiles.load(file);
    Result<Preview> saved = graph.flatMap(found -> PreviewFormat.read(file, found));
    Preview preview = options.over(saved.value().orElse(Preview.DEFAULT));
    Optional<Shader> shader =
        console.take(graph.flatMap(found -> build(library, found)).in(file), library);
    console
        .take(saved)
        .flatMap(any -> shader)
        .map(found -> Shot.of(found, file.toAbsolutePath().resolveSibling("")))
        .map(shot -> draw(shot.withSize(size, size).withPreview(preview)))
        .flatMap(image -> console.take(image.flatMap(bytes -> AtomicFiles.write(out, bytes))))
        .ifPresent(path -> console.print(path + "\n"));
    return console.exitCode();
  }

  private Result<Shader> build(MaterialLibrary library, Graph graph) {
    return library
        .build(
            file,
            graph,
            split.options(Target.GLSL330),
            whole -> Arguments.override(whole, settings))
        .shader();
  }

  private Result<byte[]> draw(Shot shot) {
    return Renderer.open()
        .flatMap(
            opened -> {
              try (Renderer renderer = opened) {
                return (Folders.hasExtension(out, ".pfm")
                        ? renderer.linear(shot).join().map(LinearImage::pfm)
                        : renderer.picture(shot, Quality.STILL).join().map(Picture::png))
                    .in(file);
              }
            });
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
