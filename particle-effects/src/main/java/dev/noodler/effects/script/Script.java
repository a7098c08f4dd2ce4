package dev.noodler.effects.script;

import dev.noodler.codegen.analysis.FlowCheck;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compiled statements. Any thread may use it; its class is unloaded once nothing holds it. */
public final class Script {
  private final Source source;
  private final KernelClass kernel;
  private final UnaryOperator<Place> locate;

  private Script(Source source, KernelClass kernel, UnaryOperator<Place> locate) {
    this.source = source;
    this.kernel = kernel;
    this.locate = locate;
  }

  /**
   * Compiles statements.
   *
   * @param locate from a line and column of {@code code}, or {@link Place#WHOLE} for all of it, to
   *     the place that messages name
   */
  public static Result<Script> compile(
      String code, ScriptScope scope, UnaryOperator<Place> locate) {
    Result<Script> made =
        Source.of(code, scope)
            .flatMap(source -> KernelClass.of(source).map(it -> new Script(source, it, locate)));
    List<Diagnostic> located = made.diagnostics().stream().map(it -> located(it, locate)).toList();
    return Result.unlessErrors(located, made::orElseThrow);
  }

  /** Whether it names this variable at all. */
  public boolean reads(String variable) {
    return source.named().stream().anyMatch(each -> each.name().equals(variable));
  }

  /** Whether it may assign this variable. */
  public boolean writes(String variable) {
    return source.assigned().stream().anyMatch(each -> each.name().equals(variable));
  }

  /** The most times that its innermost loop bodies run for one particle. */
  public long iterations() {
    return FlowCheck.iterations(source.routine);
  }

  /** Something to run it with, for one thread. */
  public ScriptRunner runner() {
    return new ScriptRunner(source, kernel.instantiate(source.scope.functions()), locate);
  }

  /** A place inside the library means nothing to the script's author, so it becomes the script. */
  static Diagnostic located(Diagnostic problem, UnaryOperator<Place> locate) {
    Place place = problem.place().file().isEmpty() ? problem.place() : Place.WHOLE;
    return new Diagnostic(problem.severity(), locate.apply(place), problem.message());
  }
}
