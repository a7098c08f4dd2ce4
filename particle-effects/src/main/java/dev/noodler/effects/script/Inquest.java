package dev.noodler.effects.script;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs one particle again in the evaluator, to find where its NaN or infinity came from. It follows
 * the value that was stored, so one that the script made and then mended is not blamed.
 */
final class Inquest implements Environment {
  private record Origin(Place place, String cause) {}

  private final Source source;
  private final float[] uniforms;
  private final Set<Stmt> own = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each variable, what explains it for as long as it is not finite. */
  private final Map<Variable, Origin> origins = new HashMap<>();

  Inquest(Source source, float[] uniforms) {
    this.source = source;
    this.uniforms = uniforms;
    source.routine.body().forEach(this::adopt);
  }

  Diagnostic explain(float[][] columns, int particle, int random) {
    List<Value> outputs = evaluate(columns, particle, random);
    for (ScriptVariable each : source.assigned()) {
      Variable variable = source.variable(each);
      Value value = outputs.get(source.routine.written().indexOf(variable));
      if (!value.isFinite()) {
        Origin origin = origins.getOrDefault(variable, inherited(variable));
        boolean nan = Arrays.stream(value.toArray()).anyMatch(Double::isNaN);
        return report(origin, each.name() + (nan ? " becomes NaN" : " becomes infinite"));
      }
    }
    // The two round a last bit differently now and then.
    return report(new Origin(Place.WHOLE, "a result has no finite value"), "it cannot be stored");
  }

  /** The routine's outputs for one particle. */
  List<Value> evaluate(float[][] columns, int particle, int random) {
    Evaluator evaluator = new Evaluator(this);
    List<Value> arguments = new ArrayList<>();
    for (ScriptVariable each : source.scope.variables()) {
      arguments.add(
          Value.generate(
              Type.FLOAT.withWidth(each.width()),
              i ->
                  each.kind() == ScriptVariable.Kind.UNIFORM
                      ? uniforms[each.first() + i]
                      : columns[each.first() + i][particle]));
    }
    for (Variable global : source.globals()) {
      Apply read = new Apply(new Operator.ReadParameter(global.name()), global.type(), List.of());
      arguments.add(
          global.name().equals(Prelude.RANDOM_STATE)
              ? Value.of(Type.UINT, random)
              : evaluator.apply(read, none -> Value.floats(0)));
    }
    return evaluator.call(source.routine, arguments::get);
  }

  @Override
  public Value read(Operator.Read time, Type type) {
    return Value.floats(uniforms[source.time().orElseThrow().first()]);
  }

  @Override
  public Texels texture(Operator.Read sampler) {
    ScriptFunction function =
        source.scope.functions().get(Prelude.table(((Operator.ReadParameter) sampler).name()));
    return new Texels() {
      @Override
      public Value sample(Value at) {
        return Value.generate(
            Type.FLOAT4,
            i -> i < function.width() ? function.lookup().at((float) at.get(0), i) : 0);
      }

      @Override
      public int size(int axis) {
        return 1;
      }
    };
  }

  @Override
  public void reached(Stmt statement, Function<Expr, Value> valueOf) {
    if (!own.contains(statement)) {
      return;
    }
    Place place = statement.place();
    if (statement instanceof Stmt.Declare declare && declare.value() != null) {
      note(declare.variable(), trace(declare.value(), place, valueOf));
    } else if (statement instanceof Stmt.Assign assign) {
      note(Variable.behind(assign.target()).orElseThrow(), trace(assign.value(), place, valueOf));
    } else if (statement instanceof Stmt.Invoke invoke) {
      Origin given = first(invoke.arguments(), place, valueOf);
      Origin origin = given != null ? given : new Origin(place, called(invoke.routine().name()));
      invoke.targets().forEach(target -> note(target, origin));
    }
  }

  private void note(Variable variable, @Nullable Origin origin) {
    if (origin != null) {
      origins.put(variable, origin);
    }
  }

  /** Where an expression stopped being finite, or null if it is. */
  private @Nullable Origin trace(Expr expr, Place place, Function<Expr, Value> valueOf) {
    if (valueOf.apply(expr).isFinite()) {
      return null;
    }
    if (expr instanceof Variable variable) {
      return origins.getOrDefault(variable, inherited(variable));
    }
    Apply apply = (Apply) expr;
    List<Expr> operands = apply.operands();
    if (apply.is(Op.SELECT) && apply.operand(0).type().size() == 1) {
      operands = List.of(apply.operand(valueOf.apply(apply.operand(0)).isAll(1) ? 1 : 2));
    }
    Origin earlier = first(operands, place, valueOf);
    return earlier != null ? earlier : new Origin(place, cause(apply, valueOf));
  }

  private @Nullable Origin first(List<Expr> values, Place place, Function<Expr, Value> valueOf) {
    for (Expr value : values) {
      Origin origin = trace(value, place, valueOf);
      if (origin != null) {
        return origin;
      }
    }
    return null;
  }

  private static String cause(Apply apply, Function<Expr, Value> valueOf) {
    if (apply.operator() instanceof Operator.Call call) {
      return called(call.routine().name());
    }
    String overflow = "this makes a number too large for a float";
    if (!(apply.operator() instanceof Op op)) {
      return overflow;
    }
    return switch (op) {
      case DIVIDE -> hasZero(valueOf.apply(apply.operand(1))) ? "this divides by zero" : overflow;
      case SQRT -> "this takes the square root of a negative number";
      case RSQRT -> "this takes rsqrt of a number that is not positive";
      case LOG, LOG2 -> "this takes the logarithm of a number that is not positive";
      case NORMALIZE -> "this normalizes a vector of length 0";
      case ASIN, ACOS -> "this takes asin or acos of a number outside -1 to 1";
      case POW -> "this takes a power of a negative number, or one too large for a float";
      case REINTERPRET -> "these bits are no finite float";
      case SAMPLE_LEVEL -> "a curve has no finite value here";
      default -> overflow;
    };
  }

  private static boolean hasZero(Value value) {
    return Arrays.stream(value.toArray()).anyMatch(component -> component == 0);
  }

  private static String called(String function) {
    return function + " has no finite value for these arguments";
  }

  private static Origin inherited(Variable variable) {
    return new Origin(Place.WHOLE, variable.name() + " is not finite when the script starts");
  }

  private static Diagnostic report(Origin origin, String outcome) {
    return Diagnostic.warning(
        origin.place(),
        origin.cause()
            + ", so "
            + outcome
            + " and the particle is killed. Guard the value, with max or an if.");
  }

  private void adopt(Stmt statement) {
    own.add(statement);
    statement.children().forEach(this::adopt);
  }
}
