package dev.noodler.effects.script;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.front.CgStatements;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A script as typed IR that does only what a particle can. The routine's first parameters are the
 * scope's variables, in order; the prelude's globals follow.
 */
final class Source {
  final Routine routine;
  final ScriptScope scope;
  private final Set<Variable> named = new HashSet<>();
  private final Set<Variable> assigned = new HashSet<>();
  private final Set<Diagnostic> problems = new LinkedHashSet<>();

  private Source(Routine routine, ScriptScope scope) {
    this.routine = routine;
    this.scope = scope;
    routine.body().forEach(this::survey);
  }

  static Result<Source> of(String code, ScriptScope scope) {
    List<Diagnostic> faults = faultsOf(scope);
    if (!faults.isEmpty()) {
      return Result.failure(faults);
    }
    List<Routine.Param> parameters =
        scope.variables().stream()
            .map(
                each ->
                    new Routine.Param(
                        new Variable(each.name(), Type.FLOAT.withWidth(each.width())),
                        each.kind() == ScriptVariable.Kind.STATE
                            ? Routine.Direction.INOUT
                            : Routine.Direction.IN))
            .toList();
    return CgStatements.lower(code, parameters, Prelude.of(scope.functions(), code))
        .map(routine -> new Source(routine, scope))
        .flatMap(source -> Result.unlessErrors(List.copyOf(source.problems), () -> source));
  }

  /** The IR's variable for one of the scope's. */
  Variable variable(ScriptVariable outer) {
    return routine.parameters().get(scope.variables().indexOf(outer)).variable();
  }

  /** The parameters that stand for the prelude's globals. */
  List<Variable> globals() {
    return routine.parameters().stream()
        .skip(scope.variables().size())
        .map(Routine.Param::variable)
        .toList();
  }

  /** The scope's variables that it names at all. */
  List<ScriptVariable> named() {
    return scope.variables().stream().filter(each -> named.contains(variable(each))).toList();
  }

  /** The scope's variables that it may assign. */
  List<ScriptVariable> assigned() {
    return scope.variables().stream().filter(each -> assigned.contains(variable(each))).toList();
  }

  Optional<ScriptVariable> time() {
    return scope.variables().stream()
        .filter(each -> each.name().equals("time") && each.width() == 1)
        .filter(each -> each.kind() == ScriptVariable.Kind.UNIFORM)
        .findFirst();
  }

  private static List<Diagnostic> faultsOf(ScriptScope scope) {
    List<String> faults = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ScriptVariable each : scope.variables()) {
      ScriptScope.checkName(each.name()).ifPresent(faults::add);
      if (!seen.add(each.name())) {
        faults.add("a particle has two variables called \"" + each.name() + "\". Rename one.");
      }
    }
    seen.clear();
    for (ScriptFunction each : scope.functions()) {
      ScriptScope.checkFunctionName(each.name()).ifPresent(faults::add);
      if (!seen.add(each.name())) {
        faults.add("two curves or ramps are called \"" + each.name() + "\". Rename one.");
      }
    }
    return faults.stream().map(fault -> Diagnostic.error(Place.WHOLE, fault)).toList();
  }

  private void survey(Stmt statement) {
    assigned.addAll(statement.targets());
    if (statement instanceof Stmt.Invoke invoke) {

      survey(invoke.routine().traits(), statement.place());
    }
    statement.expressions().forEach(expr -> survey(expr, statement.place()));
    statement.children().forEach(this::survey);
  }

  private void survey(Expr expr, Place place) {
    if (expr instanceof Variable variable) {
      named.add(variable);
    } else if (expr instanceof Apply apply) {
      if (apply.operator() instanceof Operator.ReadEngine read) {
        survey(read.uniform(), place);
      } else if (apply.operator() instanceof Operator.Call call) {
        survey(call.routine().traits(), place);
      } else if (apply.operator() instanceof Op op && op.isDerivative()) {
        refuseDerivative(place);
      } else if (apply.operator() instanceof Op op && op.readsTexture() && !isCurve(apply)) {
        refuseTexture(place);
      }
      apply.operands().forEach(operand -> survey(operand, place));
    }
  }

  private void survey(EngineUniform uniform, Place place) {
    if (uniform == EngineUniform.TIME && time().isPresent()) {
      named.add(variable(time().orElseThrow()));
      return;
    }
    if (uniform.type() instanceof Type.Sampler) {
      refuseTexture(place);
      return;
    }
    problems.add(
        Diagnostic.error(
            place,
            "a script cannot read "
                + uniform.identifier()
                + ", since particles move before anything is drawn. Read it in the material."));
  }

  private void survey(Traits callee, Place place) {
    if (callee.has(Traits.Trait.DERIVES)) {
      refuseDerivative(place);
    } else if (callee.has(Traits.Trait.READS_OUTSIDE)) {
      refuseTexture(place);
    }
  }

  private static boolean isCurve(Apply read) {
    return read.is(Op.SAMPLE_LEVEL) && read.operand(0) instanceof Variable;
  }

  private void refuseTexture(Place place) {
    problems.add(
        Diagnostic.error(
            place, "a script cannot read a texture. Use a curve, or read it in the material."));
  }

  private void refuseDerivative(Place place) {
    problems.add(
        Diagnostic.error(
            place,
            "a script cannot take a derivative, since a particle has no neighbouring pixels. Take"
                + " it in the material."));
  }
}
