package dev.noodler.conformance.cycles;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.Measurer;

/** The product's measurer, for tests that must have every figure from the driver itself. */
public final class AmdCompiler implements AutoCloseable {
  private final Measurer measurer;

  private AmdCompiler(Chip chip) {
    measurer = Measurer.uncached(chip, System.getenv());
  }

  public static AmdCompiler start(Chip chip) {
    return new AmdCompiler(chip);
  }

  /** The chip, and the version of Mesa. */
  public String description() {
    return measurer.chip() + ", " + measurer.driver().orElseThrow();
  }

  /** Measures a shader for the {@code vulkan} target. A failure throws, with the shader's name. */
  public Measurement measure(String name, Shader shader) {
    Result<Measurement> measured = measurer.measure(shader);
    return measured
        .value()
        .orElseThrow(() -> new IllegalStateException(name + ": " + measured.diagnostics()));
  }

  @Override
  public void close() {
    measurer.close();
  }
}
