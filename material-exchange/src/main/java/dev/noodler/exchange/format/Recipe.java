package dev.noodler.exchange.format;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.graph.diagnostic.Result;

/**
 * What one program is compiled from. The values of parameters and constants in its shaders, and
 * their render state, are those of any one material: take the real ones from the {@link Catalog}.
 * Only the globals of a library's lighting have their true defaults here.
 */
public interface Recipe {
  /**
   * Compiles it. The shape of particles is the recipe's own, and problems are yet to get a file.
   */
  Result<Compilation> compile(CompileOptions options);
}
