package dev.noodler.review.driver;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;

import dev.noodler.codegen.shader.Stage;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** From Vulkan's GLSL to SPIR-V, unoptimised, so that the driver sees the code as it is written. */
final class SpirvCompiler {
  private final long compiler = shaderc_compiler_initialize();

  /** Throws a {@link Refusal} with the compiler's message if it refuses. */
  ByteBuffer compile(String text, Stage stage) {
    ByteBuffer source = MemoryUtil.memUTF8(text, false);
    long result;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      result =
          shaderc_compile_into_spv(
              compiler,
              source,
              stage == Stage.VERTEX ? shaderc_vertex_shader : shaderc_fragment_shader,
              stack.UTF8(stage == Stage.VERTEX ? "vert" : "frag"),
              stack.UTF8("main"),
              MemoryUtil.NULL);
    }
    try {
      if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
        throw new Refusal(String.valueOf(shaderc_result_get_error_message(result)));
      }
      ByteBuffer words = requireNonNull(shaderc_result_get_bytes(result));
      return BufferUtils.createByteBuffer(words.remaining()).put(words).flip();
    } finally {
      shaderc_result_release(result);
      MemoryUtil.memFree(source);
    }
  }
}
