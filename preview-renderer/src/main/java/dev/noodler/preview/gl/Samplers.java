package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glGetFloat;
import static org.lwjgl.opengl.GL33C.glSamplerParameterf;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;

import dev.noodler.graph.model.Sampling;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.EXTTextureFilterAnisotropic;
import org.lwjgl.opengl.GL;

/** A sampler object for each way of sampling, so that one texture can be read in several. */
public final class Samplers {
  private static final float ANISOTROPY = 8;

  private final Map<Sampling, Integer> objects = new HashMap<>();

  public int of(Sampling sampling) {
    return objects.computeIfAbsent(sampling, Samplers::create);
  }

  private static int create(Sampling sampling) {
    int sampler = glGenSamplers();
    int wrap =
        switch (sampling.wrap()) {
          case REPEAT -> GL_REPEAT;
          case CLAMP -> GL_CLAMP_TO_EDGE;
          case MIRROR -> GL_MIRRORED_REPEAT;
        };
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrap);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrap);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_R, wrap);
    boolean smooth = sampling.filter() == Sampling.Filter.LINEAR;
    glSamplerParameteri(
        sampler, GL_TEXTURE_MIN_FILTER, smooth ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, smooth ? GL_LINEAR : GL_NEAREST);
    if (smooth && hasAnisotropy()) {
      float most = glGetFloat(EXTTextureFilterAnisotropic.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT);
      glSamplerParameterf(
          sampler,
          EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT,
          Math.min(ANISOTROPY, most));
    }
    return sampler;
  }

  /** llvmpipe offers it, but then blurs even texels that are seen head-on, at half the speed. */
  private static boolean hasAnisotropy() {
    return GL.getCapabilities().GL_EXT_texture_filter_anisotropic && !Driver.isLlvmpipe();
  }
}
