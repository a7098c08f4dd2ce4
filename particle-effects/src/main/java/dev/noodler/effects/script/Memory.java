package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Parts;
import dev.noodler.effects.script.Term.Kind;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The plan of a kernel's memory: it hands out addresses, and knows where the constants lie. */
final class Memory {
  /** In scalars: 4 MB. */
  private static final int LARGEST = 1 << 20;

  private final Map<Value, Integer> constants = new HashMap<>();
  private int size;

  /** The kind of each scalar of a type. A sampler is the index of its table. */
  static List<Kind> kinds(Type type) {
    if (Parts.isAggregate(type)) {
      return IntStream.range(0, Parts.count(type))
          .boxed()
          .flatMap(part -> kinds(Parts.type(type, part)).stream())
          .toList();
    }
    Kind kind = type instanceof Type.Numeric numeric ? Kind.of(numeric.scalar()) : Kind.INT;
    return Collections.nCopies(type.size(), kind);
  }

  int reserve(int scalars) {
    size += scalars;
    if (size > LARGEST) {
      throw new Code.TooLarge();
    }
    return size - scalars;
  }

  int addressOf(Value constant) {
    return constants.computeIfAbsent(constant, value -> reserve(value.size()));
  }

  /** The memory as a kernel starts with it. */
  int[] image() {
    int[] image = new int[size];
    constants.forEach(
        (value, address) -> {
          List<Kind> kinds = kinds(value.type());
          for (int i = 0; i < value.size(); i++) {
            image[address + i] =
                kinds.get(i).isReal()
                    ? Float.floatToRawIntBits((float) value.get(i))
                    : (int) (long) value.get(i);
          }
        });
    return image;
  }
}
