package dev.noodler.codegen.program;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.syntax.CgSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The functions of {@code particles.cg}. It is parsed when a particle first needs it. */
final class ParticleCode {
  private static final Map<String, CgFunction> FUNCTIONS =
      CgFile.parse(
              CgSource.resource(ParticleCode.class, "particles.cg", "particles.cg").orElseThrow(),
              CgSource.Includes.NONE)
          .functions()
          .stream()
          .collect(Collectors.toUnmodifiableMap(CgFunction::name, function -> function));

  private ParticleCode() {}

  /** Writes a function out as steps that belong to no node, and gives its outputs. */
  static List<Expr> run(ProgramBuilder builder, String name, Expr... inputs) {
    Routine routine = requireNonNull(FUNCTIONS.get(name)).entry(0).orElseThrow();
    return builder.unowned(() -> builder.runAsWritten(routine, i -> inputs[i]));
  }
}
