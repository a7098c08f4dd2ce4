package dev.noodler.codegen.front;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.grammar.CgParser.CallContext;
import dev.noodler.codegen.grammar.CgParser.ExpressionContext;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.codegen.simplify.CallFolding;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Calls of the source's own functions and of the standard library. */
final class Calls {
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "noise",
          "debug",
          "bitCount",
          "bitfieldExtract",
          "bitfieldInsert",
          "bitfieldReverse",
          "findLSB",
          "findMSB",
          "pack_2half",
          "unpack_2half",
          "pack_2ushort",
          "unpack_2ushort",
          "pack_4byte",
          "unpack_4byte",
          "pack_4ubyte",
          "unpack_4ubyte",
          "tex1D",
          "texRECT",
          "texBUF",
          "texRBUF",
          "tex2DARRAY",
          "tex2DMS",
          "tex2Dcmp",
          "texCUBEARRAY");

  private final Body body;
  private final Expressions expressions;

  Calls(Body body, Expressions expressions) {
    this.body = body;
    this.expressions = expressions;
  }

  /** The value of a call, or null for a {@code void} function. */
  @Nullable Expr call(CallContext call) {
    Token name = call.start;
    List<Expr> arguments = expressions.values(call.expression());
    List<CgFunction> own = body.symbols.overloads(name.getText());
    List<CgFunction> standard = CgFile.standardLibrary().overloads(name.getText());
    boolean isStandard = !standard.isEmpty() || Natives.names().contains(name.getText());
    // A source may add overloads to the library; one that fits as it stands comes first.
    Optional<Overloads.Match> match = Overloads.best(own, arguments, name);
    if (match.isEmpty() || (isStandard && match.get().cost() >= Conversions.RESHAPES)) {
      Optional<Expr> primitive =
          match.isEmpty() || Natives.takes(name.getText(), arguments.size())
              ? Natives.call(body, name, arguments)
              : Optional.empty();
      if (primitive.isPresent()) {
        return primitive.get();
      }
      Optional<Overloads.Match> ownMatch = match;
      match = Overloads.best(standard, arguments, name).or(() -> ownMatch);
    }
    return invoke(
        match.orElseThrow(() -> noMatch(name, own.isEmpty() ? standard : own, arguments)),
        call,
        arguments);
  }

  private CgError noMatch(Token token, List<CgFunction> candidates, List<Expr> arguments) {
    String name = token.getText();
    if (!candidates.isEmpty()) {
      String given =
          arguments.stream().map(argument -> argument.type().toString()).collect(joining(", "));
      return new CgError(
          token,
          name
              + " cannot be called with ("
              + given
              + "). There is "
              + candidates.stream().map(CgFunction::toString).collect(joining(" and "))
              + ".");
    }
    if (UNSUPPORTED.stream()
        .anyMatch(
            known -> name.equals(known) || (known.startsWith("tex") && name.startsWith(known)))) {
      return new CgError(token, "Cg's function " + name + " is not supported.");
    }
    Supplier<List<String>> known =
        () ->
            Stream.of(
                    body.symbols.functions.keySet(),
                    CgFile.standardLibrary().functions.keySet(),
                    Natives.names())
                .flatMap(Set::stream)
                .toList();
    return new CgError(token, "there is no function \"" + name + "\"." + body.hint(name, known));
  }

  private @Nullable Expr invoke(Overloads.Match match, CallContext call, List<Expr> given) {
    CgFunction.Lowered callee = match.function().lowerFor(match.width(), call.start, body);
    Routine routine = callee.routine();
    List<Expr> arguments = new ArrayList<>();
    List<Runnable> copyBack = new ArrayList<>();
    List<CgParameter> parameters = match.function().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      CgParameter parameter = parameters.get(i);
      Type type = parameter.type(match.width());
      if (i >= given.size()) {
        Expr usual =
            expressions.conversions.cast(requireNonNull(parameter.initial()), type, call.start);
        arguments.add(
            parameter.direction().writes() ? body.temporary(parameter.name(), type, usual) : usual);
      } else if (parameter.direction().writes()) {
        arguments.add(written(parameter, type, call.expression(i), given, i, copyBack));
      } else {
        arguments.add(
            expressions.conversions.implicit(given.get(i), type, call.expression(i).start));
      }
    }
    callee.globals().forEach(global -> arguments.add(body.global(global)));
    if (routine.isPure()) {
      return pure(routine, arguments);
    }
    Variable result = routine.returnType() == null ? null : new Variable("", routine.returnType());
    body.add(new Stmt.Invoke(routine, arguments, result, body.place));
    copyBack.forEach(Runnable::run);
    return result;
  }

  /** An {@code out} argument: a variable of its own, copied back afterwards where it has to be. */
  private Expr written(
      CgParameter parameter,
      Type type,
      ExpressionContext syntax,
      List<Expr> given,
      int index,
      List<Runnable> copyBack) {
    Expr target = given.get(index);
    expressions.accesses.checkAssignable(syntax, target);
    boolean alone =
        Collections.frequency(given, target) == 1 && !body.globals.containsValue(target);
    if (target instanceof Variable && target.type().equals(type) && alone) {
      return target;
    }
    Expr initial =
        parameter.direction().reads()
            ? expressions.conversions.implicit(target, type, syntax.start)
            : null;
    Variable copy = body.temporary(parameter.name(), type, initial);
    copyBack.add(
        () ->
            expressions.accesses.store(
                target, expressions.conversions.implicit(copy, target.type(), syntax.start)));
    return copy;
  }

  private Expr pure(Routine routine, List<Expr> arguments) {
    if (routine.inline()
        && routine.body().size() == 1
        && routine.body().get(0) instanceof Stmt.Return exit) {
      Expr formula = requireNonNull(exit.value());
      Map<Variable, Expr> bound =
          routine.bind(
              i ->
                  repeats(formula, routine.parameters().get(i).variable(), arguments.get(i))
                      ? body.shared(arguments.get(i))
                      : arguments.get(i));
      return substitute(formula, bound);
    }
    // A loop is not yet known to end, so it is not run here.
    Optional<List<Expr>> folded =
        routine.traits().has(Traits.Trait.LOOPS)
            ? Optional.empty()
            : CallFolding.fold(routine, arguments);
    return folded
        .map(outputs -> outputs.get(0))
        .orElseGet(
            () ->
                new Apply(
                    new Operator.Call(routine), requireNonNull(routine.returnType()), arguments));
  }

  /** A vector that is put together only to be taken apart, as tex2Dlod's is, repeats nothing. */
  private static boolean repeats(Expr formula, Variable parameter, Expr argument) {
    if (uses(formula, parameter) <= 1) {
      return false;
    }
    if (!(argument instanceof Apply vector && vector.is(Op.CONSTRUCT)) || vector.isSplat()) {
      return true;
    }
    Apply marked =
        vector.map(part -> part instanceof Constant ? part : new Variable("", part.type()));
    Expr whole = substitute(formula, Map.of(parameter, marked));
    return marked.operands().stream()
        .anyMatch(part -> part instanceof Variable mark && uses(whole, mark) > 1);
  }

  private static int uses(Expr tree, Variable variable) {
    return tree instanceof Apply apply
        ? apply.operands().stream().mapToInt(operand -> uses(operand, variable)).sum()
        : tree.equals(variable) ? 1 : 0;
  }

  private static Expr substitute(Expr tree, Map<Variable, Expr> bound) {
    if (tree instanceof Apply apply) {
      return Builder.TREES.apply(
          apply.operator(),
          apply.type(),
          apply.map(operand -> substitute(operand, bound)).operands());
    }
    return tree instanceof Variable variable ? bound.getOrDefault(variable, variable) : tree;
  }
}
