package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import org.lwjgl.system.MemoryUtil;

/** A texture object. It equals only itself, as the driver hands out a deleted one's id again. */
public final class Texture implements Resource {
  public static final int CUBE_FACES = 6;

  private final int target;
  private final int id = glGenTextures();
  private final long bytes;
  private long revision;

  private Texture(int target, long bytes) {
    this.target = target;
    this.bytes = bytes;
  }

  /** Makes a texture with no storage, and leaves it bound. */
  static Texture create(int target, long bytes) {
    Texture texture = new Texture(target, bytes);
    glBindTexture(target, texture.id());
    return texture;
  }

  /** An HDR cube map to draw into. */
  public static Texture hdrCube(int side, int levels) {
    Texture cube = create(GL_TEXTURE_CUBE_MAP, 8L * CUBE_FACES * side * side * 4 / 3);
    for (int level = 0; level < levels; level++) {
      for (int face = 0; face < CUBE_FACES; face++) {
        glTexImage2D(
            GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
            level,
            GL_RGBA16F,
            side >> level,
            side >> level,
            0,
            GL_RGBA,
            GL_FLOAT,
            MemoryUtil.NULL);
      }
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAX_LEVEL, levels - 1);
    glTexParameteri(
        GL_TEXTURE_CUBE_MAP,
        GL_TEXTURE_MIN_FILTER,
        levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    return cube;
  }

  /** Its kind, such as {@code GL_TEXTURE_2D}. */
  public int target() {
    return target;
  }

  public int id() {
    return id;
  }

  /** Changes whenever its framebuffer may have been drawn into. */
  public long revision() {
    return revision;
  }

  void touch() {
    revision++;
  }

  /** Sets how it is sampled; it must be bound. */
  void clampAndFilter(int minifying, int magnifying) {
    for (int axis : new int[] {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
      glTexParameteri(target, axis, GL_CLAMP_TO_EDGE);
    }
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minifying);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnifying);
  }

  /** Binds it, to be sampled through a sampler object, or by its own settings if that is 0. */
  public void bind(int unit, int sampler) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, id);
    glBindSampler(unit, sampler);
  }

  public void generateMipmaps() {
    glBindTexture(target, id);
    glGenerateMipmap(target);
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void delete() {
    glDeleteTextures(id);
  }
}
