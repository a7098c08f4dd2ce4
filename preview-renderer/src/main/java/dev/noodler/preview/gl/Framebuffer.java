package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_R32F;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearBufferfv;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDrawBuffers;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glReadBuffer;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexImage2DMultisample;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Something to draw into. Colour and depth are textures, so that a later pass can read them. */
public final class Framebuffer implements Resource {
  /** How many samples a pixel of a {@link Kind#SMOOTH} framebuffer has. */
  private static final int SAMPLES = 4;

  /** What one attachment stores. */
  private enum Format {
    BYTES(GL_RGBA8, GL_RGBA, 4),
    HALVES(GL_RGBA16F, GL_RGBA, 8),
    FLOATS(GL_RGBA32F, GL_RGBA, 16),
    ONE_FLOAT(GL_R32F, GL_RED, 4),
    DEPTH(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, 4);

    final int internal;
    final int channels;
    final long bytes;

    Format(int internal, int channels, long bytes) {
      this.internal = internal;
      this.channels = channels;
      this.bytes = bytes;
    }
  }

  /** What a framebuffer stores. Its textures are clamped, and unfiltered unless it says so. */
  public enum Kind {
    /** Multisampled half floats, and depth. */
    SMOOTH,
    /** Half floats, and depth. */
    PLAIN,
    /** Full floats, and depth. */
    EXACT,
    /** Eight bits a channel, with a linear filter. */
    DISPLAY,
    /** Depth alone. */
    DEPTH,
    /** Three targets: eight bits a channel, half floats, and one full float. */
    SURFACES,
    /** The same, and depth. */
    SOLID_SURFACES,
    /** One full float. */
    METRES,
    /** One full float, and depth. */
    COUNTS,
    /** Half floats, with a linear filter. */
    FILTERED,
    /** Half floats, with a trilinear filter. Its reader must first generate the mip levels. */
    MIPMAPPED;

    private boolean isFiltered() {
      return this == DISPLAY || this == FILTERED || this == MIPMAPPED;
    }

    private List<Format> formats() {
      return switch (this) {
        case SMOOTH, PLAIN -> List.of(Format.HALVES, Format.DEPTH);
        case EXACT -> List.of(Format.FLOATS, Format.DEPTH);
        case DISPLAY -> List.of(Format.BYTES);
        case DEPTH -> List.of(Format.DEPTH);
        case SURFACES -> List.of(Format.BYTES, Format.HALVES, Format.ONE_FLOAT);
        case SOLID_SURFACES -> List.of(Format.BYTES, Format.HALVES, Format.ONE_FLOAT, Format.DEPTH);
        case METRES -> List.of(Format.ONE_FLOAT);
        case COUNTS -> List.of(Format.ONE_FLOAT, Format.DEPTH);
        case FILTERED, MIPMAPPED -> List.of(Format.HALVES);
      };
    }
  }

  /** All that tells one framebuffer from another. */
  public record Layout(Kind kind, int width, int height) {}

  private final Layout layout;
  private final int id = glGenFramebuffers();
  private final List<Texture> attachments = new ArrayList<>();

  private Framebuffer(Layout layout) {
    this.layout = layout;
    bind();
    List<Integer> colors = new ArrayList<>();
    for (Format format : layout.kind().formats()) {
      int point = GL_DEPTH_ATTACHMENT;
      if (format != Format.DEPTH) {
        point = GL_COLOR_ATTACHMENT0 + colors.size();
        colors.add(point);
      }
      Texture texture = layout.kind() == Kind.SMOOTH ? multisampled(format) : single(format);
      glFramebufferTexture2D(GL_FRAMEBUFFER, point, texture.target(), texture.id(), 0);
      attachments.add(texture);
    }
    if (colors.isEmpty()) {
      colors.add(GL_NONE);
    }
    glDrawBuffers(colors.stream().mapToInt(Integer::intValue).toArray());
    glReadBuffer(colors.get(0));
  }

  public static Result<Framebuffer> create(Layout layout) {
    return Driver.accepted(new Framebuffer(layout), "a picture of this size");
  }

  private Texture multisampled(Format format) {
    Texture texture = Texture.create(GL_TEXTURE_2D_MULTISAMPLE, bytes(format) * SAMPLES);
    glTexImage2DMultisample(
        texture.target(), SAMPLES, format.internal, layout.width(), layout.height(), true);
    return texture;
  }

  private Texture single(Format format) {
    boolean mipmapped = layout.kind() == Kind.MIPMAPPED;
    Texture texture = Texture.create(GL_TEXTURE_2D, bytes(format) * (mipmapped ? 4 : 3) / 3);
    int filter = layout.kind().isFiltered() ? GL_LINEAR : GL_NEAREST;
    texture.clampAndFilter(mipmapped ? GL_LINEAR_MIPMAP_LINEAR : filter, filter);
    glTexImage2D(
        texture.target(),
        0,
        format.internal,
        layout.width(),
        layout.height(),
        0,
        format.channels,
        GL_FLOAT,
        MemoryUtil.NULL);
    return texture;
  }

  private long bytes(Format format) {
    return format.bytes * layout.width() * layout.height();
  }

  public Layout layout() {
    return layout;
  }

  /** One of its textures, in the order that its kind names them. */
  public Texture texture(int index) {
    return attachments.get(index);
  }

  /** Sends what is drawn next to the whole of it. */
  public void bind() {
    glBindFramebuffer(GL_FRAMEBUFFER, id);
    glViewport(0, 0, layout.width(), layout.height());
    attachments.forEach(Texture::touch);
  }

  /** Binds it, with its depth as far as can be. */
  public void bindAndClearDepth() {
    bind();
    glDepthMask(true);
    glClear(GL_DEPTH_BUFFER_BIT);
  }

  /** Fills one of its colour textures. It must be bound. */
  public void clear(int index, float... rgba) {
    glClearBufferfv(GL_COLOR, index, rgba);
  }

  /** Its pixels' first channel, from row 0 on. */
  public float[] readRed() {
    float[] red = new float[layout.width() * layout.height()];
    bind();
    glFinish();
    glReadPixels(0, 0, layout.width(), layout.height(), GL_RED, GL_FLOAT, red);
    return red;
  }

  /** Its pixels as packed ARGB, from row 0 on. */
  public int[] readArgb() {
    int[] argb = new int[layout.width() * layout.height()];
    bind();
    // Wait here, since the collector is held up for as long as the driver has hold of an array.
    glFinish();
    glReadPixels(0, 0, layout.width(), layout.height(), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, argb);
    return argb;
  }

  /** Its pixels as RGBA floats, from row 0 on. */
  public float[] readRgba() {
    float[] rgba = new float[4 * layout.width() * layout.height()];
    bind();
    glFinish();
    glReadPixels(0, 0, layout.width(), layout.height(), GL_RGBA, GL_FLOAT, rgba);
    return rgba;
  }

  @Override
  public long bytes() {
    return attachments.stream().mapToLong(Texture::bytes).sum();
  }

  @Override
  public void delete() {
    glDeleteFramebuffers(id);
    attachments.forEach(Texture::delete);
  }
}
