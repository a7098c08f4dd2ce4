package dev.noodler.exchange.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.StateFormat;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what a {@link Pen} of this same build wrote, in the same order. */
public final class Scan {
  static final List<Type> TYPES = Type.wireTypes();

  private final ByteBuffer buffer;

  Scan(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  public long number() {
    return buffer.getLong();
  }

  public boolean flag() {
    return buffer.get() != 0;
  }

  public byte[] block() {
    byte[] bytes = new byte[buffer.getInt()];
    buffer.get(bytes);
    return bytes;
  }

  public String text() {
    return new String(block(), UTF_8);
  }

  public Path path() {
    return Path.of(text());
  }

  public Json.Obj json() {
    String text = text();
    return text.isEmpty()
        ? Json.object()
        : (Json.Obj) JsonDocument.parse(text).orElseThrow().root();
  }

  public Type type() {
    return TYPES.get(buffer.get());
  }

  public Value value() {
    return Value.generate(type(), component -> buffer.getDouble());
  }

  public Parameter parameter() {
    boolean isTexture = flag();
    Json.Obj other = json();
    return isTexture
        ? new Parameter.Texture(
            (Type.Sampler) type(),
            text(),
            new Sampling(
                word(Sampling.ColorSpace.class),
                word(Sampling.Wrap.class),
                word(Sampling.Filter.class)),
            other)
        : new Parameter.Numeric(
            value(),
            flag() ? new Range(buffer.getDouble(), buffer.getDouble()) : null,
            flag(),
            flag(),
            other);
  }

  public RenderState state() {
    JsonDocument document = JsonDocument.parse(text()).orElseThrow();
    return StateFormat.read(new Fields(document, new ArrayList<>(), document.root(), "a state"));
  }

  public <E extends Enum<E>> E word(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  public Diagnostic warning() {
    return Diagnostic.warning(new Place.InFile(text()), text());
  }

  public <T> List<T> list(Function<Scan, T> reader) {
    List<T> items = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return items;
  }

  public <T> Map<String, T> map(Function<Scan, T> reader) {
    Map<String, T> items = new LinkedHashMap<>();
    for (long left = number(); left > 0; left--) {
      items.put(text(), reader.apply(this));
    }
    return items;
  }
}
