package dev.noodler.preview.render;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.gl.Cache;
import dev.noodler.preview.gl.InstanceBuffer;
import java.nio.FloatBuffer;
import java.util.function.Consumer;
import org.lwjgl.BufferUtils;

/** The buffers of instances, by their purpose. One is made anew only when it is outgrown. */
final class InstanceBuffers {
  private static final int LEAST_CAPACITY = 1 << 12;

  private record Key(String purpose, int capacity) {}

  private final Cache<Key, InstanceBuffer> buffers = new Cache<>(32, 128 << 20);
  private FloatBuffer scratch = BufferUtils.createFloatBuffer(LEAST_CAPACITY);

  /** Room for so many floats, from position 0. It is good until the next call. */
  FloatBuffer scratch(int floats) {
    if (scratch.capacity() < floats) {
      scratch = BufferUtils.createFloatBuffer(capacity(floats));
    }
    return scratch.clear();
  }

  /** A buffer of so many floats, which {@code write} puts from position 0 on. */
  InstanceBuffer filled(String purpose, int floats, Consumer<FloatBuffer> write) {
    int capacity = capacity(floats);
    InstanceBuffer buffer =
        buffers
            .get(new Key(purpose, capacity), () -> Result.of(new InstanceBuffer(capacity)))
            .orElseThrow();
    FloatBuffer records = scratch(floats);
    write.accept(records);
    buffer.fill(records.clear().limit(floats));
    return buffer;
  }

  /** Ends a frame, and frees what no longer fits. */
  void trim() {
    buffers.trim();
  }

  private static int capacity(int floats) {
    return Math.max(LEAST_CAPACITY, Integer.highestOneBit(2 * floats));
  }
}
