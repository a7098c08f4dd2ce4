package dev.noodler.conformance.cycles;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import java.util.function.Function;

/** One material's fragment cycles, with the split off and on. */
record Comparison(String name, long off, long auto) {
  static Comparison of(
      AmdCompiler compiler, String name, Function<CompileOptions, Compilation> material) {
    Function<Split, Long> cycles =
        split ->
            (long)
                compiler
                    .measure(
                        name + " with the split " + split,
                        material.apply(CompileOptions.of(Target.VULKAN).withSplit(split)).shader())
                    .fragment()
                    .cycles();
    return new Comparison(name, cycles.apply(Split.OFF), cycles.apply(Split.AUTO));
  }

  /** In percent; negative where the split is dearer. */
  double saving() {
    return 100.0 * (off - auto) / off;
  }

  @Override
  public String toString() {
    return name + ": off " + off + ", auto " + auto;
  }
}
