package dev.noodler.benchmarks.materialx;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.exchange.materialx.translate.Probe;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4f;

/**
 * Draws outputs both ways: on the quad for its UVs, and on a turned, stretched and moved sphere for
 * its spaces.
 */
final class Comparison implements AutoCloseable {
  static final int SIDE = 96;

  private final Renderer renderer = Renderer.open().orElseThrow();
  private final ReferenceRenderer theirs = new ReferenceRenderer();

  Outcome of(Result<Element> document, Reference reference) {
    if (!reference.failure().isEmpty()) {
      return new Outcome.NoReference(reference.failure());
    }
    NodeLibrary library = NodeLibrary.builtIn();
    Result<Shader> shader =
        document
            .flatMap(root -> Probe.of(root, reference.path(), library))
            .flatMap(graph -> TypeChecker.check(graph, library).result())
            .flatMap(checked -> Compilation.of(checked, library, CompileOptions.of(Target.GLSL330)))
            .map(Compilation::shader);
    if (!shader.isOk()) {
      return new Outcome.NoImport(reason(shader));
    }
    Outcome outcome = draw(shader.orElseThrow(), reference, false);
    if (outcome instanceof Outcome.Drawn drawn
        && !drawn.difference().agrees()
        && !reference.samplers().isEmpty()
        && draw(shader.orElseThrow(), reference, true) instanceof Outcome.Drawn again) {
      return new Outcome.Drawn(
          drawn.difference(), Optional.of(again.difference()), drawn.ours(), drawn.reference());
    }
    return outcome;
  }

  private Outcome draw(Shader shader, Reference reference, boolean unfiltered) {
    List<Shot> shots = shots(shader, unfiltered);
    var pending = theirs.draw(reference, shots, unfiltered);
    List<Result<LinearImage>> drawn =
        shots.stream().map(shot -> renderer.linear(shot).join()).toList();
    Result<List<LinearImage>> expected = pending.join();
    if (!expected.isOk()) {
      return new Outcome.NoReference(reason(expected));
    }
    for (Result<LinearImage> each : drawn) {
      if (!each.isOk()) {
        return new Outcome.NoImport(reason(each));
      }
    }
    List<LinearImage> ours = drawn.stream().map(Result::orElseThrow).toList();
    Difference difference = Difference.of(ours, expected.orElseThrow());
    return difference.pixels() == 0
        ? new Outcome.NoReference("it gives no finite number")
        : new Outcome.Drawn(difference, Optional.empty(), ours, expected.orElseThrow());
  }

  private static List<Shot> shots(Shader shader, boolean unfiltered) {
    Map<String, Parameter> overrides = new HashMap<>();
    for (Uniform uniform : shader.uniforms()) {
      if (unfiltered
          && uniform instanceof Uniform.OfParameter own
          && own.parameter() instanceof Parameter.Texture texture) {
        Sampling usual = texture.sampling();
        overrides.put(
            own.name(),
            Parameter.Texture.of(
                texture.path(),
                new Sampling(usual.colorSpace(), usual.wrap(), Sampling.Filter.NEAREST)));
      }
    }
    Shot shot =
        Shot.of(shader, Path.of("")).withSize(SIDE, SIDE).withTime(0.4).withParameters(overrides);
    return List.of(
        // The nudge keeps the centres of pixels off the edges of texels and tiles.
        shot.withMesh(MeshSource.Shape.QUAD)
            .withObjectTransform(new Matrix4f().translation(0.0013f, 0.0029f, 0).scale(1.0037f)),
        shot.withObjectTransform(
            new Matrix4f()
                .translation(0.1f, 0.05f, -0.2f)
                .rotateXYZ(0.4f, 0.7f, 0.2f)
                .scale(1.2f, 0.9f, 1.05f)));
  }

  private static String reason(Result<?> failure) {
    return failure.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .orElseThrow()
        .message();
  }

  @Override
  public void close() {
    theirs.close();
    renderer.close();
  }
}
