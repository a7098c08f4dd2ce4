package dev.noodler.preview.render;

import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Resource;
import dev.noodler.preview.gl.Texture;
import org.jspecify.annotations.Nullable;

/** A framebuffer that remembers what it shows, so that no frame draws the same thing again. */
final class Layer implements Resource {
  private final Framebuffer buffer;
  private @Nullable Object shown;

  Layer(Framebuffer buffer) {
    this.buffer = buffer;
  }

  Framebuffer buffer() {
    return buffer;
  }

  /** Its first texture. */
  Texture texture() {
    return buffer.texture(0);
  }

  /** Binds it and runs {@code draw}, unless it was last drawn for equal {@code inputs}. */
  Layer show(Object inputs, Runnable draw) {
    if (!inputs.equals(shown)) {
      shown = null;
      buffer.bind();
      draw.run();
      shown = inputs;
    }
    return this;
  }

  @Override
  public long bytes() {
    return buffer.bytes();
  }

  @Override
  public void delete() {
    buffer.delete();
  }
}
