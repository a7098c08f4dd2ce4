package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MAX_3D_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_CUBE_MAP_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetFloat;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexImage3D;
import static org.lwjgl.opengl.GL33C.glTexParameterf;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glTexSubImage3D;

import java.nio.FloatBuffer;
import java.util.Map;
import org.lwjgl.opengl.EXTTextureFilterAnisotropic;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/**
 * Makes textures. An image of a cube is a row of six faces, and that of a volume a row of square
 * slices.
 */
final class Textures {
  private static final int FACES = 6;
  private static final float ANISOTROPY = 8;

  /** How an image is read. */
  record Sampling(boolean srgb, int wrap, boolean smooth) {
    static Sampling read(Node json) {
      return new Sampling(
          json.get("colorSpace").among(Map.of("srgb", true, "linear", false)),
          json.get("wrap")
              .among(
                  Map.of(
                      "repeat",
                      GL_REPEAT,
                      "clamp",
                      GL_CLAMP_TO_EDGE,
                      "mirror",
                      GL_MIRRORED_REPEAT)),
          json.get("filter").among(Map.of("linear", true, "nearest", false)));
    }
  }

  private Textures() {}

  static Value.Texture plain(Type type, float level) {
    int layers = type.kind() == Type.Kind.SAMPLER_CUBE ? FACES : 1;
    try (Texels texels = Texels.allocate(layers, 1)) {
      FloatBuffer samples = texels.floats();
      while (samples.hasRemaining()) {
        samples.put(level).put(level).put(level).put(1);
      }
      return upload(type, texels, layers, new Sampling(false, GL_REPEAT, false));
    }
  }

  static Value.Texture load(Folder.File file, Type type, Sampling sampling) {
    // Cube maps alone have their origin at the top.
    try (Texels texels = Images.decode(file, type.kind() != Type.Kind.SAMPLER_CUBE)) {
      int layers = layers(file, type, texels);
      if (sampling.srgb() && texels.sample() == GL_UNSIGNED_SHORT) {
        texels.decodeSixteenBitSrgb();
      }
      return upload(type, texels, layers, sampling);
    }
  }

  private static int layers(Folder.File file, Type type, Texels texels) {
    String size = "is " + texels.width() + " by " + texels.height() + " pixels, but ";
    boolean cube = type.kind() == Type.Kind.SAMPLER_CUBE;
    boolean flat = type.kind() == Type.Kind.SAMPLER_2D;
    int layers = flat ? 1 : texels.width() / texels.height();
    if (!flat && (texels.width() % texels.height() != 0 || (cube && layers != FACES))) {
      throw file.fault(size + "a " + type + " needs a row of " + (cube ? "six " : "") + "squares.");
    }
    int most =
        glGetInteger(
            flat
                ? GL_MAX_TEXTURE_SIZE
                : cube ? GL_MAX_CUBE_MAP_TEXTURE_SIZE : GL_MAX_3D_TEXTURE_SIZE);
    if (Math.max(Math.max(texels.width() / layers, texels.height()), layers) > most) {
      throw file.fault(
          size + "this driver takes at most " + most + " a side. Use a smaller image.");
    }
    return layers;
  }

  private static Value.Texture upload(Type type, Texels texels, int layers, Sampling sampling) {
    int target = type.kind().target;
    int format =
        switch (texels.sample()) {
          case GL_FLOAT -> GL_RGBA32F;
          case GL_UNSIGNED_SHORT -> GL_RGBA16;
          default -> sampling.srgb() ? GL_SRGB8_ALPHA8 : GL_RGBA8;
        };
    int width = texels.width() / layers;
    int height = texels.height();
    int id = glGenTextures();
    glBindTexture(target, id);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, texels.width());
    if (target == GL_TEXTURE_3D) {
      glTexImage3D(
          target, 0, format, width, height, layers, 0, GL_RGBA, texels.sample(), MemoryUtil.NULL);
    }
    for (int layer = 0; layer < layers; layer++) {
      long address = texels.addressOf(layer * width);
      if (target == GL_TEXTURE_3D) {
        glTexSubImage3D(
            target, 0, 0, 0, layer, width, height, 1, GL_RGBA, texels.sample(), address);
      } else {
        int face = target == GL_TEXTURE_2D ? target : GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer;
        glTexImage2D(face, 0, format, width, height, 0, GL_RGBA, texels.sample(), address);
      }
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glGenerateMipmap(target);
    sample(target, sampling);
    return new Value.Texture(type, id);
  }

  /**
   * The state is the texture's own. A sampler object would stay bound, and change the game's
   * textures.
   */
  private static void sample(int target, Sampling sampling) {
    glTexParameteri(target, GL_TEXTURE_WRAP_S, sampling.wrap());
    glTexParameteri(target, GL_TEXTURE_WRAP_T, sampling.wrap());
    glTexParameteri(target, GL_TEXTURE_WRAP_R, sampling.wrap());
    glTexParameteri(
        target, GL_TEXTURE_MIN_FILTER, sampling.smooth() ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, sampling.smooth() ? GL_LINEAR : GL_NEAREST);
    if (sampling.smooth() && hasAnisotropy()) {
      float most = glGetFloat(EXTTextureFilterAnisotropic.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT);
      glTexParameterf(
          target,
          EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT,
          Math.min(ANISOTROPY, most));
    }
  }

  /** llvmpipe offers it, but then blurs even texels that are seen head-on. */
  private static boolean hasAnisotropy() {
    return GL.getCapabilities().GL_EXT_texture_filter_anisotropic
        && !String.valueOf(glGetString(GL_RENDERER)).contains("llvmpipe");
  }
}
