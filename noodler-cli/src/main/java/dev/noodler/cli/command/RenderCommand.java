package dev.noodler.cli.command;

import dev.noodler.cli.film.Film;
import dev.noodler.cli.progress.Progress;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.shot.Shots;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
        "Draws a material or an effect to images, as its \"preview\" and these options set it up. It needs no display.",
    sortOptions = false)
final class RenderCommand implements Callable<Integer> {
  private static final double MATERIAL_SECONDS = 2;

  private final Console console;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A .noodle or .effect file.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "IMAGE",
      description =
          "A .png, as the editor shows it, an animated .gif, or a .pfm of linear floats before tone mapping and with no anti-aliasing.")
  private Path out;

  @Option(names = "--size", paramLabel = "N", description = "Pixels a side. Default: 512.")
  private int size = 512;

  @Mixin private PreviewOptions options;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Overrides a parameter, as in speed=2, tint=1,0.5,0 or grain=rock.png. In an effect, sparks.speed=2 is for one emitter.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private SplitOption split;

  @Mixin private FilmOptions film;

  @Option(
      names = "--overdraw",
      description = "Shows how many of an effect's particles cover each pixel.")
  private boolean overdraw;

  @Option(names = "--outlines", description = "Outlines an effect's boxes and volumes.")
  private boolean outlines;

  /** What is drawn, and the seconds that a GIF of it lasts unless it is told otherwise. */
  private record Subject(Shot shot, Preview preview, double seconds) {}

  RenderCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    require(
        isOut(".png") || isOut(".pfm") || isOut(".gif"), "--out must end in .png, .pfm or .gif");
    require(size > 0, "--size must be at least 1");
    require(
        Effects.isEffect(file) || !(overdraw || outlines),
        "--overdraw and --outlines are for .effect files");
    film.check(isOut(".gif"));
    MaterialLibrary library = MaterialLibrary.of(file);
    (Effects.isEffect(file) ? effect(library) : material(library)).ifPresent(this::draw);
    return console.exitCode();
  }

  private Optional<Subject> material(MaterialLibrary library) {
    Result<Graph> graph = GraphFiles.load(file);
    Result<Preview> saved = graph.flatMap(found -> PreviewFormat.read(file, found));
    Preview preview = options.over(saved.value().orElse(Preview.DEFAULT));
    Optional<Shader> shader =
        console.take(graph.flatMap(found -> build(library, found)).in(file), library);
    return console
        .take(saved)
        .flatMap(any -> shader)
        .map(found -> Shots.bare(file, found))
        .map(shot -> new Subject(shot, preview, MATERIAL_SECONDS));
  }

  private Optional<Subject> effect(MaterialLibrary library) {
    EffectBuild build =
        new Effects(library)
            .load(
                file,
                split.options(Target.GLSL330),
                effect -> EffectSettings.override(file, effect, settings));
    Result<Shot> shot =
        Shots.ofEffect(build, it -> it.withOverdraw(overdraw).withOutlines(outlines));
    Preview preview = options.over(shot.map(Shot::preview).value().orElse(Preview.EFFECT));
    return console
        .take(shot, library)
        .map(found -> new Subject(found, preview, build.effect().orElseThrow().loopSeconds()));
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

  private void draw(Subject subject) {
    int frames = isOut(".gif") ? film.gifFrames(size, subject.seconds()) : film.frames();
    Shot shot = subject.shot().withSize(size, size).withPreview(subject.preview());
    Result<List<Path>> written =
        Renderer.with(
            renderer -> {
              try (Progress progress = console.progress("frames", frames)) {
                return write(new Film(renderer, file, shot, frames, film.fps()), progress);
              }
            });
    console.take(written).orElse(List.of()).forEach(path -> console.print(path + "\n"));
  }

  private Result<List<Path>> write(Film frames, Progress progress) {
    if (isOut(".gif")) {
      return frames.gif(progress).flatMap(bytes -> AtomicFiles.write(out, bytes)).map(List::of);
    }
    return frames.each(
        frame ->
            (isOut(".pfm")
                    ? frames.linear(frame).map(LinearImage::pfm)
                    : frames.picture(frame, Quality.STILL).map(Picture::png))
                .flatMap(
                    bytes -> AtomicFiles.write(film.isNumbered() ? numbered(frame) : out, bytes)),
        progress);
  }

  private Path numbered(int frame) {
    String stem = Folders.stem(out);
    String extension = out.getFileName().toString().substring(stem.length());
    return out.resolveSibling(String.format(Locale.ROOT, "%s-%04d%s", stem, frame, extension));
  }

  private boolean isOut(String extension) {
    return Folders.hasExtension(out, extension);
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
