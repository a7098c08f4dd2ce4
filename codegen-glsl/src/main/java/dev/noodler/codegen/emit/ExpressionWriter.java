package dev.noodler.codegen.emit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.simplify.AlgebraRules;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the expressions of one function, and names its variables. */
final class ExpressionWriter {

  final Text text;
  final Globals globals;

  private final Dialect dialect;
  private final Map<Variable, String> variables = new HashMap<>();
  private final Map<Variable, String> samplerStates = new HashMap<>();
  private Namer namer;

  ExpressionWriter(Text text, Dialect dialect, Globals globals) {
    this.text = text;
    this.dialect = dialect;
    this.globals = globals;
    this.namer = new Namer(globals.namer);
  }

  /** Writes something whose variables end with it, so that their names can be used again. */
  void scoped(Runnable work) {
    Namer outer = namer;
    namer = new Namer(outer);
    work.run();
    namer = outer;
  }

  /** Gives a variable its name, and writes it with its type. */
  void declare(Variable variable) {
    String name = namer.fresh(variable.name());
    variables.put(variable, name);
    declare(variable.type(), name);
    if (variable.type() instanceof Type.Sampler && dialect.separatesSamplers()) {
      samplerStates.put(variable, namer.fresh(name + "_sampler"));
      text.add(", SamplerState ").add(samplerState(variable));
    }
  }

  void declare(Type type, String name) {
    text.add(typeName(type instanceof Type.Array array ? array.element() : type))
        .add(" ")
        .add(name);
    if (type instanceof Type.Array array) {
      text.add("[" + array.length() + "]");
    }
  }

  String typeName(Type type) {
    if (type instanceof Type.Array array) {
      return typeName(array.element()) + "[" + array.length() + "]";
    }
    return type instanceof Type.Struct struct ? globals.of(struct) : dialect.typeName(type);
  }

  private String constructor(Type type) {
    return Parts.isAggregate(type) ? typeName(type) : dialect.constructor(type);
  }

  /** The sampler state that goes with a texture. */
  String samplerState(Expr texture) {
    return texture instanceof Apply read
        ? globals.samplerOf(globals.of((Operator.Read) read.operator()))
        : requireNonNull(samplerStates.get(texture));
  }

  /** Writes an expression, in brackets if it binds less tightly than its context needs. */
  void write(Expr expr, Precedence context) {
    if (expr instanceof Variable variable) {
      text.add(requireNonNull(variables.get(variable)));
    } else if (expr instanceof Constant constant) {
      constant(constant, context);
    } else if (!dialect.write((Apply) expr, context, this)) {
      apply((Apply) expr, context);
    }
  }

  /** Writes what follows the {@code =} of a declaration, where aggregates may be spelt out. */
  void initializer(Expr value, boolean spellConstants) {
    List<Expr> parts =
        value.is(Op.CONSTRUCT)
            ? ((Apply) value).operands()
            : value instanceof Constant constant && spellConstants ? parts(constant) : List.of();
    if (parts.isEmpty() || !Parts.isAggregate(value.type())) {
      write(value, Precedence.ANY);
      return;
    }
    text.add(dialect.constructsFreely() ? typeName(value.type()) + "(" : "{");
    for (int i = 0; i < parts.size(); i++) {
      text.add(i == 0 ? "" : ", ");
      initializer(parts.get(i), spellConstants);
    }
    text.add(dialect.constructsFreely() ? ")" : "}");
  }

  /** Writes an assignment with no semicolon, as {@code a += b} where it can. */
  void assignment(Expr target, Expr value) {
    write(target, Precedence.ANY);
    Infix infix =
        value instanceof Apply apply
                && apply.operator() instanceof Op op
                && op.compareTo(Op.LESS) < 0
                && apply.operand(0).equals(target)
            ? Infix.of(op)
            : null;
    if (infix == null) {
      text.add(" = ");
      write(value, Precedence.ANY);
    } else if (value.is(Op.ADD) && ((Apply) value).operand(1).equals(Constant.of(Type.INT, 1))) {
      text.add("++");
    } else {
      text.add(infix.symbol().stripTrailing()).add("= ");
      write(narrowed(((Apply) value).operand(1)), Precedence.ANY);
    }
  }

  void call(String function, List<Expr> arguments) {
    text.add(function).add("(");
    for (int i = 0; i < arguments.size(); i++) {
      text.add(i == 0 ? "" : ", ");
      write(arguments.get(i), Precedence.ANY);
      if (arguments.get(i).type() instanceof Type.Sampler && dialect.separatesSamplers()) {
        text.add(", ").add(samplerState(arguments.get(i)));
      }
    }
    text.add(")");
  }

  void bracketed(boolean needed, Runnable inside) {
    text.add(needed ? "(" : "");
    inside.run();
    text.add(needed ? ")" : "");
  }

  void infix(Expr left, Infix infix, Expr right, Precedence context) {
    Precedence own = infix.precedence();
    boolean brackets = own.compareTo(context) < 0;
    text.add(brackets ? "(" : "");
    write(left, own == Precedence.SUM || own == Precedence.PRODUCT ? own : own.tighter());
    text.add(infix.symbol());
    write(right, own.tighter());
    text.add(brackets ? ")" : "");
  }

  void prefix(String symbol, Expr operand, Precedence context) {
    bracketed(
        context == Precedence.POSTFIX,
        () -> {
          text.add(symbol);
          write(operand, Precedence.POSTFIX);
        });
  }

  private void apply(Apply apply, Precedence context) {
    Operator operator = apply.operator();
    if (operator instanceof Op op && op != Op.INDEX) {
      operation(op, apply, context);
    } else if (operator instanceof Operator.Call call) {
      call(globals.of(call.routine()), apply.operands());
    } else if (operator instanceof Operator.Read read) {
      text.add(globals.of(read));
    } else {
      write(apply.operand(0), Precedence.POSTFIX);
      if (operator instanceof Operator.Pick pick) {
        text.add(".").add(pick.swizzle().toString());
      } else if (operator instanceof Operator.Field field) {
        text.add(".").add(globals.field((Type.Struct) apply.operand(0).type(), field.index()));
      } else {
        text.add("[");
        write(apply.operand(1), Precedence.ANY);
        text.add("]");
      }
    }
  }

  private void operation(Op op, Apply apply, Precedence context) {
    Infix infix = Infix.of(op);
    Expr a = apply.operand(0);
    if (infix != null) {
      // One side must stay a vector, and a scalar cannot be shifted by one.
      Expr right = narrowed(apply.operand(1));
      boolean keepLeft = right.type().size() == 1 || infix.precedence() == Precedence.SHIFT;
      infix(keepLeft ? a : narrowed(a), infix, right, context);
      return;
    }
    switch (op) {
      case NEGATE -> prefix("-", a, context);
      case NOT -> prefix("!", a, context);
      case BIT_NOT -> prefix("~", a, context);
      case SELECT ->
          bracketed(
              context != Precedence.ANY,
              () -> {
                write(a, Precedence.OR);
                text.add(" ? ");
                write(apply.operand(1), Precedence.OR);
                text.add(" : ");
                write(apply.operand(2), Precedence.OR);
              });
      case CONSTRUCT, CONVERT -> call(constructor(apply.type()), apply.operands());
      case MIN, MAX -> call(dialect.function(op), List.of(a, narrowed(apply.operand(1))));
      case LERP ->
          call(dialect.function(op), List.of(a, apply.operand(1), narrowed(apply.operand(2))));
      default -> call(dialect.function(op), apply.operands());
    }
  }

  /** The scalar itself, where a vector only repeats one and the language widens it anyway. */
  private static Expr narrowed(Expr operand) {
    Expr scalar = operand.type().size() == 1 ? null : AlgebraRules.splatOf(operand);
    return scalar == null ? operand : scalar;
  }

  private void constant(Constant constant, Precedence context) {
    Type type = constant.type();
    if (Parts.isAggregate(type)) {
      text.add(globals.of(constant));
    } else if (type instanceof Type.Vector vector && vector.width() == 1) {
      String number = number(vector.scalar(), constant.value().get(0));
      boolean brackets = context == Precedence.POSTFIX && number.charAt(0) == '-';
      text.add(brackets ? "(" + number + ")" : number);
    } else {
      Expr scalar = dialect.constructsFreely() ? AlgebraRules.splatOf(constant) : null;
      call(constructor(type), scalar != null ? List.of(scalar) : parts(constant));
    }
  }

  private static List<Expr> parts(Constant constant) {
    return IntStream.range(0, Parts.count(constant.type()))
        .<Expr>mapToObj(i -> new Constant(Parts.of(constant.value(), i)))
        .toList();
  }

  /** A float gets the fewest digits that read back as the same 32 bits. */
  private static String number(Scalar scalar, double value) {
    return switch (scalar) {
      case BOOL -> Boolean.toString(value != 0);
      // The digits of the least int do not fit in one before the minus is applied.
      case INT -> value == Integer.MIN_VALUE ? "(-2147483647 - 1)" : Long.toString((long) value);
      case UINT -> (long) value + "u";
      case FLOAT -> NumberOutput.toString((float) value, true).toLowerCase(Locale.ROOT);
    };
  }
}
