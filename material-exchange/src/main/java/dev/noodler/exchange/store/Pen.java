package dev.noodler.exchange.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes values as bytes, for a {@link Memo} or a digest. {@link Scan} reads them back. */
public final class Pen {
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  private Pen() {}

  public static byte[] bytes(Consumer<Pen> writer) {
    Pen pen = new Pen();
    writer.accept(pen);
    return Arrays.copyOf(pen.buffer.array(), pen.buffer.position());
  }

  public Pen number(long number) {
    room(Long.BYTES).putLong(number);
    return this;
  }

  public Pen flag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
    return this;
  }

  public Pen block(byte[] bytes) {
    room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    return this;
  }

  public Pen text(String text) {
    return block(text.getBytes(UTF_8));
  }

  public Pen path(Path path) {
    return text(path.toString());
  }

  public Pen json(Json.Obj json) {
    return text(json.members().isEmpty() ? "" : json.toString());
  }

  public Pen type(Type type) {
    room(1).put((byte) Scan.TYPES.indexOf(type));
    return this;
  }

  public Pen value(Value value) {
    type(value.type());
    for (int i = 0; i < value.size(); i++) {
      room(Double.BYTES).putDouble(value.get(i));
    }
    return this;
  }

  public Pen parameter(Parameter parameter) {
    flag(parameter instanceof Parameter.Texture).json(parameter.other());
    if (parameter instanceof Parameter.Texture texture) {
      Sampling sampling = texture.sampling();
      return type(texture.type())
          .text(texture.path())
          .word(sampling.colorSpace())
          .word(sampling.wrap())
          .word(sampling.filter());
    }
    Parameter.Numeric numeric = (Parameter.Numeric) parameter;
    Range range = numeric.range();
    value(numeric.value()).flag(range != null);
    if (range != null) {
      room(2 * Double.BYTES).putDouble(range.min()).putDouble(range.max());
    }
    return flag(numeric.color()).flag(numeric.isStatic());
  }

  public Pen state(RenderState state) {
    return text(StateFormat.inFull(state).toString());
  }

  public Pen word(Enum<?> constant) {
    return text(constant.name());
  }

  /** Only as much of it as is printed. */
  public Pen warning(Diagnostic warning) {
    return text(warning.place().toString()).text(warning.message());
  }

  public <T> Pen list(Collection<T> items, BiConsumer<Pen, T> writer) {
    number(items.size());
    items.forEach(item -> writer.accept(this, item));
    return this;
  }

  public <T> Pen map(Map<String, T> items, BiConsumer<Pen, T> writer) {
    return list(
        items.entrySet(),
        (pen, entry) -> writer.accept(pen.text(entry.getKey()), entry.getValue()));
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
