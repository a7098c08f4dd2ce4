package dev.noodler.preview.render;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.Program;
import dev.noodler.preview.gl.Texture;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program with values for the uniforms that it reads, and for no others. Two that are equal draw
 * the same, which is how a {@link Layer} knows that it can be kept.
 */
record BoundProgram(Program program, List<Binding> bindings) {
  /** What one uniform is set to. */
  sealed interface Binding {
    String uniform();
  }

  record Numbers(String uniform, Value value) implements Binding {}

  /** A {@code sampler} of 0 leaves the sampling to the texture's own settings. */
  record Sampled(String uniform, Texture texture, long revision, int sampler) implements Binding {
    Sampled(String uniform, Texture texture, int sampler) {
      this(uniform, texture, texture.revision(), sampler);
    }
  }

  BoundProgram {
    bindings = bindings.stream().filter(binding -> program.reads(binding.uniform())).toList();
  }

  BoundProgram(Program program) {
    this(program, List.of());
  }

  BoundProgram with(Binding binding) {
    return new BoundProgram(program, Stream.concat(bindings.stream(), Stream.of(binding)).toList());
  }

  BoundProgram with(String uniform, Value value) {
    return with(new Numbers(uniform, value));
  }

  BoundProgram with(String uniform, double... floats) {
    return with(uniform, Value.floats(floats));
  }

  BoundProgram withInt(String uniform, int value) {
    return with(uniform, Value.of(Type.INT, value));
  }

  BoundProgram with(String uniform, Texture texture) {
    return with(new Sampled(uniform, texture, 0));
  }

  void use() {
    program.use();
    int unit = 0;
    for (Binding binding : bindings) {
      if (binding instanceof Numbers numbers) {
        program.set(numbers.uniform(), numbers.value());
      } else if (binding instanceof Sampled sampled) {
        sampled.texture().bind(unit, sampled.sampler());
        program.setUnit(sampled.uniform(), unit++);
      }
    }
  }
}
