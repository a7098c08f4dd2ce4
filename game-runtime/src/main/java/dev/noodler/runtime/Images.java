package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Decodes PNG, JPEG, TGA, Radiance HDR and OpenEXR files. */
final class Images {
  private static final int RGBA = 4;

  private Images() {}

  static Texels decode(Folder.File file, boolean bottomFirst) {
    ByteBuffer bytes = file.copy();
    try {
      if (Exr.isExr(bytes)) {
        return Exr.decode(file, bytes, bottomFirst);
      }
      // stb's flip is global, or else final for a thread. One of our own leaves the game's alone.
      return CompletableFuture.supplyAsync(
              () -> decode(file, bytes, bottomFirst),
              job -> new Thread(job, "noodler-image").start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof BundleException fault ? fault : e;
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  private static Texels decode(Folder.File file, ByteBuffer bytes, boolean bottomFirst) {
    int[] width = {0};
    int[] height = {0};
    int[] channels = {0};
    STBImage.stbi_set_flip_vertically_on_load_thread(bottomFirst ? 1 : 0);
    int whole = STBImage.stbi_is_16_bit_from_memory(bytes) ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
    int sample = STBImage.stbi_is_hdr_from_memory(bytes) ? GL_FLOAT : whole;
    long address =
        switch (sample) {
          case GL_FLOAT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_loadf_from_memory(bytes, width, height, channels, RGBA));
          case GL_UNSIGNED_SHORT ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_16_from_memory(bytes, width, height, channels, RGBA));
          default ->
              MemoryUtil.memAddressSafe(
                  STBImage.stbi_load_from_memory(bytes, width, height, channels, RGBA));
        };
    if (address == MemoryUtil.NULL) {
      throw file.fault("is damaged (" + STBImage.stbi_failure_reason() + "). Export it again.");
    }
    return new Texels(width[0], height[0], sample, address, STBImage::nstbi_image_free);
  }
}
