package dev.noodler.codegen.simplify;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Folds a call's constant arguments into a copy of its routine, so that a feature which is switched
 * off leaves no code inside a loop or a helper either. A struct with such a field is passed as its
 * other fields. Equal requests give one routine.
 */
public final class Specializer {
  /** A routine with its arguments. It has the outputs of the call that it stands for. */
  public record Call(Routine routine, List<Expr> arguments) {}

  /** What is known of an argument. */
  private sealed interface Known {}

  private record Nothing() implements Known {}

  private record Exactly(Constant value) implements Known {}

  private record Fields(List<Known> fields) implements Known {}

  private record Request(Routine routine, List<Known> arguments) {}

  private static final Known NOTHING = new Nothing();

  private final Map<Request, Routine> copies = new HashMap<>();
  private final Map<Routine, Set<Variable>> assigned = new HashMap<>();

  /** The call as it is, unless folding its arguments makes the routine smaller. */
  public Call fit(Routine routine, List<Expr> arguments) {
    Set<Variable> changing = assignedIn(routine);
    List<Known> known = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      boolean fixed = !changing.contains(routine.parameters().get(i).variable());
      known.add(fixed ? knownOf(arguments.get(i)) : NOTHING);
    }
    Routine copy =
        known.stream().allMatch(NOTHING::equals) ? routine : copy(new Request(routine, known));
    if (copy.traits().size() >= routine.traits().size()) {
      return new Call(routine, arguments);
    }
    List<Expr> left = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      addUnknown(arguments.get(i), known.get(i), left);
    }
    return new Call(copy, left);
  }

  /**
   * Only constants that switch things off count: a copy for each other number would buy nothing.
   */
  private static Known knownOf(Expr argument) {
    if (argument.type() instanceof Type.Struct struct
        && (argument instanceof Constant || argument.is(Op.CONSTRUCT))) {
      List<Known> fields =
          IntStream.range(0, struct.fields().size())
              .mapToObj(i -> knownOf(Builder.TREES.part(argument, i)))
              .toList();
      return fields.stream().allMatch(NOTHING::equals) ? NOTHING : new Fields(fields);
    }
    return argument instanceof Constant constant
            && constant.type() instanceof Type.Vector type
            && (type.scalar() != Scalar.FLOAT
                || constant.value().isAll(0)
                || constant.value().isAll(1))
        ? new Exactly(constant)
        : NOTHING;
  }

  private static void addUnknown(Expr argument, Known known, List<Expr> left) {
    if (known instanceof Fields struct) {
      for (int i = 0; i < struct.fields().size(); i++) {
        addUnknown(Builder.TREES.part(argument, i), struct.fields().get(i), left);
      }
    } else if (known instanceof Nothing) {
      left.add(argument);
    }
  }

  private Routine copy(Request request) {
    Routine copy = copies.get(request);
    if (copy == null) {
      Routine whole = request.routine();
      List<Routine.Param> parameters = new ArrayList<>();
      Map<Variable, Expr> values = new HashMap<>();
      for (int i = 0; i < whole.parameters().size(); i++) {
        Routine.Param parameter = whole.parameters().get(i);
        if (request.arguments().get(i) instanceof Nothing) {
          parameters.add(parameter);
        } else {
          values.put(
              parameter.variable(),
              standIn(parameter.variable(), request.arguments().get(i), parameters));
        }
      }
      List<Stmt> body = new Substitution(this, values, assignedIn(whole)).block(whole.body());
      copy = new Routine(whole.name(), parameters, whole.returnType(), body, whole.inline());
      copies.put(request, copy);
    }
    return copy;
  }

  /** What a parameter is in the copy; its parts that are not known are added to the parameters. */
  private static Expr standIn(Variable variable, Known known, List<Routine.Param> parameters) {
    if (known instanceof Fields struct) {
      List<Type.Field> fields = ((Type.Struct) variable.type()).fields();
      return Builder.TREES.assemble(
          variable.type(),
          i ->
              standIn(
                  new Variable(fields.get(i).name(), fields.get(i).type()),
                  struct.fields().get(i),
                  parameters));
    }
    if (known instanceof Exactly exactly) {
      return exactly.value();
    }
    parameters.add(new Routine.Param(variable, Routine.Direction.IN));
    return variable;
  }

  private Set<Variable> assignedIn(Routine routine) {
    return assigned.computeIfAbsent(
        routine,
        key -> {
          Set<Variable> variables = new HashSet<>(routine.written());
          variables.addAll(Stmt.targetsIn(routine.body()));
          return variables;
        });
  }
}
