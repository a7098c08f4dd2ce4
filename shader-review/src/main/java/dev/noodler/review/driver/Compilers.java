package dev.noodler.review.driver;

import dev.noodler.codegen.shader.Stage;

/** The SPIR-V compiler and the driver, in a process whose environment names driver and chip. */
public final class Compilers {
  private final NullDevice device;
  private final SpirvCompiler spirv = new SpirvCompiler();

  /** For the chip that Mesa calls {@code family}. */
  public Compilers(String family) {
    device = new NullDevice(family);
  }

  String version() {
    return device.version();
  }

  public Answer compile(Request request) {
    try {
      return device.compile(
          spirv.compile(request.vertex(), Stage.VERTEX),
          spirv.compile(request.fragment(), Stage.FRAGMENT),
          request);
    } catch (Refusal refusal) {
      return Answer.refused(String.valueOf(refusal.getMessage()));
    }
  }
}
