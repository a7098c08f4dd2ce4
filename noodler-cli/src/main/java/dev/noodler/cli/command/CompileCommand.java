package dev.noodler.cli.command;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.split.Placements;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.MaterialLibrary;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler compile}. */
@Command(
    name = "compile",
    description = "Writes a material's shaders, and a JSON file that describes them.",
    sortOptions = false)
final class CompileCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The material.")
  private Path file;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "T",
      description = "glsl330, essl300, vulkan, cg or hlsl.")
  private Target target;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to; it is made if need be.")
  private Path out;

  @Mixin private SplitOption split;

  @Option(
      names = "--particles",
      paramLabel = "SHAPE",
      description =
          "Compiles for instanced particles: billboard, velocity, mesh or box. A projected material is a box by default.")
  private @Nullable ParticleShape particles;

  @Option(
      names = "--explain",
      description = "Also prints why each node runs in the stage that it does.")
  private boolean explain;

  CompileCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    MaterialLibrary library = MaterialLibrary.of(file);
    Path stem = out.resolve(Folders.stem(file));
    if (MaterialLibrary.isSettings(Path.of(stem + ".json"))) {
      console.report(
          Diagnostic.error(
              file,
              "its description would be written to noodler.json, the name of a library's settings. Rename the material."));
    } else {
      console
          .take(library.compile(file, split.options(target).withParticles(particles)), library)
          .ifPresent(compilation -> deliver(compilation, stem));
    }
    return console.exitCode();
  }

  private void deliver(Compilation compilation, Path stem) {
    ShaderFiles.write(console, compilation.shader(), stem)
        .forEach(path -> console.print(path + "\n"));
    if (explain) {
      Placements placements = compilation.placements();
      placements
          .usedNodes()
          .forEach(id -> console.print(id + ": " + placements.of(id).reason() + "\n"));
    }
  }
}
