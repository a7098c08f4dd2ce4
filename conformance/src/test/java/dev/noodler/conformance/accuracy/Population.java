package dev.noodler.conformance.accuracy;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.conformance.cycles.Corpus;

/** The kinds of random material that estimates are fitted to and judged on. */
enum Population {
  SMALL_GRAPHS,
  BUILT_IN_NODES,
  OWN_NODES,
  WHOLE_LIBRARY;

  static final CompileOptions OPTIONS = CompileOptions.of(Target.VULKAN);

  /** Seeds from here on may be fitted to, and looked at while the model is changed. */
  static final long CALIBRATION_SEED = 0;

  /** Seeds from here on are only ever judged. */
  static final long HELD_OUT_SEED = 5_000_000;

  Compilation compile(long seed) {
    return this == WHOLE_LIBRARY
        ? LibraryGraphs.compile(seed)
        : Corpus.valueOf(name()).material(seed).compile(OPTIONS);
  }
}
