package dev.noodler.review.driver;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.preview.system.Natives;
import java.nio.ByteBuffer;

/** Compiles Vulkan's GLSL to SPIR-V 1.0, in this process and with no driver. Any thread may ask. */
public final class Spirv {
  /** Loads shaderc when it is first needed. Threads may share its compiler. */
  private static final class Shared {
    static final SpirvCompiler COMPILER = new SpirvCompiler();
  }

  private Spirv() {}

  /** The module's words, with its names kept for reflection. */
  public static Result<byte[]> compile(String text, Stage stage) {
    return Natives.call(
        () -> {
          try {
            ByteBuffer words = Shared.COMPILER.compile(text, stage);
            byte[] bytes = new byte[words.remaining()];
            words.get(bytes);
            return Result.of(bytes);
          } catch (Refusal e) {
            return Result.failure(
                Diagnostic.error(
                    Place.WHOLE,
                    "shaderc refuses its "
                        + Keywords.of(stage)
                        + " shader, which is a fault in Noodler: "
                        + String.valueOf(e.getMessage()).strip()));
          }
        },
        reason ->
            Diagnostic.error(
                Place.WHOLE,
                "no SPIR-V can be written: "
                    + reason
                    + ". Use a Noodler that was built for this system, or leave out the target vulkan."));
  }
}
