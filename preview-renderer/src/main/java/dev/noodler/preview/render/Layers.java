package dev.noodler.preview.render;

import dev.noodler.preview.gl.Cache;
import dev.noodler.preview.gl.Framebuffer;

/** The framebuffers that passes draw into, by their purpose and size. */
final class Layers {
  private record Key(String purpose, Framebuffer.Layout layout) {}

  private final Cache<Key, Layer> layers = new Cache<>(48, 256 << 20);

  /** Where the driver has no room, this ends the frame just as a full heap would. */
  Layer get(String purpose, Framebuffer.Kind kind, int width, int height) {
    Framebuffer.Layout layout = new Framebuffer.Layout(kind, width, height);
    return layers
        .get(new Key(purpose, layout), () -> Framebuffer.create(layout).map(Layer::new))
        .value()
        .orElseThrow(() -> new OutOfMemoryError("no room for " + layout));
  }

  /** One of the size of a frame's target. */
  Layer get(String purpose, Framebuffer.Kind kind, Frame frame) {
    return get(purpose, kind, frame.shot().width(), frame.shot().height());
  }

  /** Ends a frame, and frees what no longer fits. */
  void trim() {
    layers.trim();
  }
}
