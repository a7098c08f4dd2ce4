package dev.noodler.preview.render;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.Parameter;
import dev.noodler.preview.gl.Program;
import dev.noodler.preview.gl.Samplers;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Shot;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the program of a material's pass, and the value of each of its parameters. */
final class Materials {
  private final Assets assets;
  private final Samplers samplers = new Samplers();

  Materials(Assets assets) {
    this.assets = assets;
  }

  /** The pass, or all that is wrong with its shader, parameters and textures. */
  Result<Material> of(Shot shot, Shader pass) {
    Result<Program> program = assets.program(pass);
    List<Diagnostic> diagnostics = new ArrayList<>(program.diagnostics());
    List<BoundProgram.Binding> bindings = new ArrayList<>();
    for (Uniform uniform : pass.uniforms()) {
      if (uniform instanceof Uniform.OfParameter parameter) {
        Result<BoundProgram.Binding> binding = ofParameter(shot, parameter);
        binding.value().ifPresent(bindings::add);
        diagnostics.addAll(binding.diagnostics());
      }
    }
    return Result.unlessErrors(
        diagnostics, () -> new Material(pass, new BoundProgram(program.orElseThrow(), bindings)));
  }

  private Result<BoundProgram.Binding> ofParameter(Shot shot, Uniform.OfParameter uniform) {
    Parameter parameter = shot.parameter(uniform);
    Place place = Place.parameter(uniform.name());
    if (!parameter.type().equals(uniform.type())) {
      return Result.failure(
          Diagnostic.error(
              place, "expects " + uniform.type() + ", but is set to a " + parameter.type() + "."));
    }
    if (parameter instanceof Parameter.Texture image) {
      return texture(shot.folder(), image, place)
          .map(
              texture ->
                  new BoundProgram.Sampled(
                      uniform.identifier(), texture, samplers.of(image.sampling())));
    }
    return Result.of(
        new BoundProgram.Numbers(uniform.identifier(), ((Parameter.Numeric) parameter).value()));
  }

  private Result<Texture> texture(Path folder, Parameter.Texture image, Place place) {
    if (image.path().isEmpty()) {
      return assets.white(image.type());
    }
    String subject = "the image \"" + image.path() + "\" ";
    Path file;
    try {
      file = AssetPaths.resolve(folder, image.path());
    } catch (InvalidPathException e) {
      return Result.failure(
          Diagnostic.error(
              place,
              subject
                  + "has a name that this system cannot spell. Rename it, or use a UTF-8 locale."));
    }
    Result<Texture> texture = assets.texture(file, image.type(), image.sampling().colorSpace());
    // The parameter is where the artist can mend it.
    return texture.isOk()
        ? texture
        : Result.failure(
            texture.diagnostics().stream()
                .map(
                    each ->
                        Diagnostic.error(
                            place, (each.place().file().isEmpty() ? "" : subject) + each.message()))
                .toList());
  }
}
