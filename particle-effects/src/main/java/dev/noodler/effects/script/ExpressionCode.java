package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.effects.script.Term.Kind;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/** Turns expressions into their scalars. The terms hold until a variable is next assigned. */
final class ExpressionCode {
  private static final String LOOKUP =
      org.objectweb.asm.Type.getInternalName(ScriptFunction.Lookup.class);

  private final Code code;
  private final KernelWriter kernel;
  private final Variables variables;
  private final ScalarCode scalars;
  private final VectorCode vectors;

  ExpressionCode(Code code, KernelWriter kernel, Variables variables) {
    this.code = code;
    this.kernel = kernel;
    this.variables = variables;
    this.scalars = new ScalarCode(code);
    this.vectors = new VectorCode(code, scalars);
  }

  List<Term> of(Expr expr) {
    if (expr instanceof Constant constant) {
      List<Kind> kinds = Memory.kinds(expr.type());
      return VectorCode.each(
          kinds.size(), i -> code.constant(kinds.get(i), constant.value().get(i)));
    }
    if (expr instanceof Apply apply && !apply.operator().isAccess()) {
      return apply(apply);
    }
    if (Variable.behind(expr).isPresent() || Variables.isDynamic(expr)) {
      List<Term> read = read(cells(expr));
      return expr instanceof Apply pick && pick.operator() instanceof Operator.Pick
          ? code.shared(read)
          : read;
    }
    Apply access = (Apply) expr;
    List<Term> whole = new ArrayList<>(of(access.operand(0)));
    List<Integer> sources = sources(access);
    for (int source : sources) {
      if (Collections.frequency(sources, source) > 1) {
        whole.set(source, code.shared(whole.get(source)));
      }
    }
    return sources.stream().map(whole::get).toList();
  }

  /** Where the scalars of a variable or a part of one are. Any other value is put in memory. */
  List<Cell> cells(Expr expr) {
    if (expr instanceof Variable variable) {
      return variables.of(variable);
    }
    if (expr instanceof Constant constant) {
      return Variables.words(expr.type(), kernel.memory.addressOf(constant.value()));
    }
    Apply apply = (Apply) expr;
    if (!apply.operator().isAccess()) {
      return spill(of(apply), apply.type());
    }
    List<Cell> whole = cells(apply.operand(0));
    return Variables.isDynamic(apply)
        ? indexed(apply, whole)
        : sources(apply).stream().map(whole::get).toList();
  }

  /** Writes a call, and gives where each of its outputs is until the routine is next called. */
  List<List<Cell>> call(Routine routine, List<Expr> arguments) {
    KernelWriter.Callee callee = kernel.callee(routine);
    // An argument may call the same routine, so all are worked out before any is handed over.
    List<List<Term>> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.add(
          routine.parameters().get(i).direction().reads() ? of(arguments.get(i)) : List.of());
    }
    for (int i = 0; i < values.size(); i++) {
      write(callee.parameters().get(i), values.get(i));
    }
    code.out.visitVarInsn(Opcodes.ALOAD, 0);
    code.out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, KernelWriter.NAME, callee.name(), "()V", false);
    return callee.outputs();
  }

  List<Term> read(List<Cell> cells) {
    return cells.stream().map(cell -> cell.read(code)).toList();
  }

  /** Writes each term in turn, so none may read a cell that comes before its own. */
  void write(List<Cell> cells, List<Term> terms) {
    for (int i = 0; i < terms.size(); i++) {
      cells.get(i).write(code, terms.get(i));
    }
  }

  private List<Term> apply(Apply apply) {
    if (apply.operator() instanceof Operator.Call call) {
      return code.shared(read(call(call.routine(), apply.operands()).get(0)));
    }
    if (apply.operator() instanceof Operator.ReadEngine) {
      return read(variables.of(kernel.source.variable(kernel.source.time().orElseThrow())));
    }
    Op op = (Op) apply.operator();
    List<List<Term>> operands = apply.operands().stream().map(this::of).toList();
    if (op == Op.SAMPLE_LEVEL) {
      return lookUp(code.shared(operands.get(0).get(0)), code.shared(operands.get(1).get(0)));
    }
    if (op == Op.CONSTRUCT) {
      List<Term> parts = operands.stream().flatMap(List::stream).toList();
      int size = apply.type().size();
      return parts.size() == size ? parts : Collections.nCopies(size, code.shared(parts.get(0)));
    }
    return op.isComponentwise() ? componentwise(apply, operands) : vectors.apply(apply, operands);
  }

  private List<Term> componentwise(Apply apply, List<List<Term>> given) {
    List<Kind> kinds = Memory.kinds(apply.type());
    // Only the condition of a selection can be narrower than the result.
    List<List<Term>> operands =
        given.stream().map(it -> it.size() < kinds.size() ? code.shared(it) : it).toList();
    return VectorCode.each(
        kinds.size(),
        i ->
            scalars.apply(
                (Op) apply.operator(),
                kinds.get(i),
                operands.stream().map(terms -> terms.get(i % terms.size())).toList()));
  }

  private List<Term> lookUp(Term table, Term at) {
    return VectorCode.each(
        4,
        component ->
            Term.of(
                Kind.FLOAT,
                () -> {
                  code.field("tables", ScriptFunction.Lookup[].class);
                  table.push();
                  code.out.visitInsn(Opcodes.AALOAD);
                  at.push();
                  code.push(component);
                  code.out.visitMethodInsn(Opcodes.INVOKEINTERFACE, LOOKUP, "at", "(FI)F", true);
                }));
  }

  private List<Cell> indexed(Apply access, List<Cell> whole) {
    int count = Parts.count(access.operand(0).type());
    int stride = access.type().size();
    Term index = of(access.operand(1)).get(0);
    Term part =
        Term.of(
            Kind.INT,
            () -> {
              scalars.pushAsLong(index);
              code.push(count);
              code.invoke(Kernel.class, "part", "(JI)I");
            });
    List<Cell.Word> words = whole.stream().map(Cell.Word.class::cast).toList();
    int start = words.get(0).address();
    boolean inOrder =
        IntStream.range(0, words.size()).allMatch(i -> words.get(i).address() == start + i);
    Term shift = code.arithmetic(Opcodes.IMUL, part, code.constant(Kind.INT, stride));
    if (!inOrder) {
      // The components of a swizzle lie in any order, so their distances are looked up.
      double[] distances = words.stream().mapToDouble(word -> word.address() - start).toArray();
      Constant table = Constant.of(Type.INT.withWidth(count), distances);
      shift = new Cell.Word(Kind.INT, kernel.memory.addressOf(table.value()), part).read(code);
    }
    Term outer = words.get(0).shift();
    Term total = code.copied(outer == null ? shift : code.arithmetic(Opcodes.IADD, outer, shift));
    return words.subList(0, stride).stream()
        .<Cell>map(word -> new Cell.Word(word.kind(), word.address(), total))
        .toList();
  }

  private List<Cell> spill(List<Term> terms, Type type) {
    List<Cell> cells = Variables.words(type, kernel.memory.reserve(type.size()));
    write(cells, terms);
    return cells;
  }

  /** Which scalar of the whole each scalar of an access with a known index is. */
  private static List<Integer> sources(Apply access) {
    double index = access.is(Op.INDEX) ? ((Constant) access.operand(1)).value().get(0) : 0;
    return IntStream.range(0, access.type().size())
        .mapToObj(i -> Parts.source(access.operator(), access.operand(0).type(), index, i))
        .toList();
  }
}
