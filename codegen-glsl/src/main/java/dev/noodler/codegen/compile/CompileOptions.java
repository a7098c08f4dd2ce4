package dev.noodler.codegen.compile;

import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import org.jspecify.annotations.Nullable;

/**
 * How to compile.
 *
 * @param simplify off only to check that simplifying changes nothing
 * @param particles null for a plain mesh, or for a box if the material's output is projected
 */
public record CompileOptions(
    Target target, Split split, boolean simplify, @Nullable ParticleShape particles, Host host) {
  public static CompileOptions of(Target target) {
    return new CompileOptions(target, Split.AUTO, true, null, Host.PLAIN);
  }

  public CompileOptions withSplit(Split newSplit) {
    return new CompileOptions(target, newSplit, simplify, particles, host);
  }

  public CompileOptions unsimplified() {
    return new CompileOptions(target, split, false, particles, host);
  }

  public CompileOptions withParticles(@Nullable ParticleShape shape) {
    return new CompileOptions(target, split, simplify, shape, host);
  }

  public CompileOptions withHost(Host newHost) {
    return new CompileOptions(target, split, simplify, particles, newHost);
  }
}
