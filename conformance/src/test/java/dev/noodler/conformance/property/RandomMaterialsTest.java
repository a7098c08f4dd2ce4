package dev.noodler.conformance.property;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.conformance.judge.Agreement;
import dev.noodler.conformance.judge.CpuPicture;
import dev.noodler.conformance.judge.Glslang;
import dev.noodler.conformance.judge.Gpu;
import dev.noodler.conformance.judge.RoundTrip;
import dev.noodler.conformance.random.RandomMaterial;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Shot;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

class RandomMaterialsTest {
  private static final CompileOptions GLSL = CompileOptions.of(Target.GLSL330);

  private final Agreement agreement = new Agreement();

  @Test
  void theGpuDrawsWhatTheEvaluatorComputesAndSimplifyingChangesNeither() {
    Cases.forEach(
        1,
        seed -> Cases.material(seed).pointwise(),
        material -> {
          Compilation simplified = material.compile(GLSL);
          Compilation plain = material.compile(GLSL.unsimplified());
          Shot shot = quad(simplified.shader());

          agreement.withEvaluator(
              plain.program(),
              shot,
              Map.of(
                  "the GPU",
                  Gpu.draw(shot),
                  "the GPU, unsimplified",
                  Gpu.draw(shot.withShader(plain.shader())),
                  "the evaluator, simplified",
                  new CpuPicture(simplified.program(), shot).draw()));
        });
    Cases.report("GPU and evaluator", agreement);
  }

  @Test
  void splitAutoDrawsAsOffOnASphereInPerspective() {
    Cases.forEach(
        1,
        Cases::material,
        material ->
            agreement.withGpu(
                "auto",
                sphere(material.compile(GLSL.withSplit(Split.OFF)).shader()),
                Gpu.draw(sphere(material.compile(GLSL).shader()))));
    Cases.report("Split", agreement);
  }

  @Test
  void everyTargetCompiles() {
    Cases.forEach(
        5,
        Cases::material,
        material ->
            Arrays.stream(Target.values())
                .map(target -> material.compile(CompileOptions.of(target)).shader())
                .flatMap(
                    shader -> Stream.concat(Stream.of(shader), Stream.ofNullable(shader.shadow())))
                .forEach(Glslang::check));
  }

  @Test
  void everyTargetDrawsAsGlsl() {
    Cases.forEach(
        10,
        Cases::material,
        material -> {
          // A round trip leaves out the shadow pass, so the expected picture takes one too.
          Shot expected = RoundTrip.of(sphere(material.compile(GLSL).shader()));
          for (Target target : EnumSet.complementOf(EnumSet.of(Target.GLSL330))) {
            agreement.withGpu(
                target.name(),
                expected,
                Gpu.draw(
                    RoundTrip.of(sphere(material.compile(CompileOptions.of(target)).shader()))));
          }
        });
    Cases.report("Targets", agreement);
  }

  /** An even size, so that no pixel lies just where the position is 0 and a floor() of it jumps. */
  static Shot quad(Shader shader) {
    return Shot.of(shader, RandomMaterial.folder())
        .withMesh(MeshSource.Shape.QUAD)
        .withSize(6, 6)
        .withTime(0.73);
  }

  /** Stretched, mirrored and turned, so that no two spaces are alike. */
  private static Shot sphere(Shader shader) {
    return Shot.of(shader, RandomMaterial.folder())
        .withSize(16, 16)
        .withTime(0.73)
        .withObjectTransform(
            new Matrix4f()
                .translation(0.1f, -0.05f, 0.3f)
                .rotateXYZ(0.4f, 0.9f, -0.3f)
                .scale(-1.3f, 0.8f, 1.1f));
  }
}
