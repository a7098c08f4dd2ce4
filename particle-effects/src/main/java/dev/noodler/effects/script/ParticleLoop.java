package dev.noodler.effects.script;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.ir.Variable;
import dev.noodler.effects.script.Term.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes {@link Kernel#run}: for each particle, load what is named, run, test, and store. */
final class ParticleLoop {
  static final String DESCRIPTOR = "([[F[F[IIII)I";
  static final int FIRST_LOCAL = 7;

  // The slots of the method's parameters.
  private static final int COLUMNS = 1;
  private static final int UNIFORMS = 2;
  private static final int IDS = 3;
  private static final int SALT = 4;
  private static final int PARTICLE = 5;
  private static final int TO = 6;

  private final Code code;
  private final Source source;
  private final Variables variables;
  private final ExpressionCode expressions;

  /** The local that holds each column that is used. */
  private final Map<Integer, Integer> arrays = new HashMap<>();

  ParticleLoop(Code code, KernelWriter kernel) {
    this.code = code;
    this.source = kernel.source;
    this.variables = new Variables(code, kernel.memory, source.routine);
    this.expressions = new ExpressionCode(code, kernel, variables);
  }

  void write() {
    Label next = new Label();
    Label store = new Label();
    Label stop = new Label();
    source.named().forEach(this::prepare);
    code.out.visitLabel(next);
    code.out.visitVarInsn(Opcodes.ILOAD, PARTICLE);
    code.out.visitVarInsn(Opcodes.ILOAD, TO);
    code.out.visitJumpInsn(Opcodes.IF_ICMPGE, stop);
    source.named().forEach(this::load);
    source.globals().forEach(this::start);
    new StatementCode(code, variables, expressions, new StatementCode.Exits(List.of(), store, stop))
        .block(source.routine.body());
    code.out.visitLabel(store);
    stopUnlessFinite(stop);
    source.assigned().forEach(this::store);
    code.out.visitIincInsn(PARTICLE, 1);
    code.out.visitJumpInsn(Opcodes.GOTO, next);
    code.out.visitLabel(stop);
    code.out.visitVarInsn(Opcodes.ILOAD, PARTICLE);
    code.out.visitInsn(Opcodes.IRETURN);
  }

  /** What is the same for every particle. */
  private void prepare(ScriptVariable outer) {
    List<Cell> cells = variables.declare(source.variable(outer));
    for (int i = 0; i < outer.width(); i++) {
      int index = outer.first() + i;
      if (outer.kind() == ScriptVariable.Kind.UNIFORM) {
        cells.get(i).write(code, element(Kind.FLOAT, UNIFORMS, code.constant(Kind.INT, index)));
      } else {
        int slot = code.newLocal(Type.getType(float[].class));
        arrays.put(index, slot);
        code.out.visitVarInsn(Opcodes.ALOAD, COLUMNS);
        code.push(index);
        code.out.visitInsn(Opcodes.AALOAD);
        code.out.visitVarInsn(Opcodes.ASTORE, slot);
      }
    }
  }

  private void load(ScriptVariable outer) {
    if (outer.kind() != ScriptVariable.Kind.UNIFORM) {
      expressions.write(
          cells(outer),
          VectorCode.each(outer.width(), i -> element(Kind.FLOAT, array(outer, i), particle())));
    }
  }

  private void start(Variable global) {
    Term value =
        global.name().equals(Prelude.RANDOM_STATE)
            ? code.call(
                Kind.UINT,
                Kernel.class,
                "randomState",
                element(Kind.INT, IDS, particle()),
                code.local(Kind.INT, SALT))
            : code.constant(Kind.INT, Prelude.table(global.name()));
    expressions.write(variables.declare(global), List.of(value));
  }

  /** {@code x - x} is 0 for every finite x and NaN for any other, so one branch tests them all. */
  private void stopUnlessFinite(Label stop) {
    List<Term> results = new ArrayList<>();
    source.assigned().forEach(outer -> results.addAll(expressions.read(cells(outer))));
    Term zero = code.constant(Kind.FLOAT, 0);
    Term sum =
        results.stream()
            .map(result -> code.arithmetic(Opcodes.ISUB, result, result))
            .reduce((a, b) -> code.arithmetic(Opcodes.IADD, a, b))
            .orElse(zero);
    code.instruction(Kind.INT, Opcodes.FCMPL, sum, zero).push();
    code.out.visitJumpInsn(Opcodes.IFNE, stop);
  }

  private void store(ScriptVariable outer) {
    for (int i = 0; i < outer.width(); i++) {
      code.out.visitVarInsn(Opcodes.ALOAD, array(outer, i));
      particle().push();
      cells(outer).get(i).read(code).push();
      code.out.visitInsn(Opcodes.FASTORE);
    }
  }

  private List<Cell> cells(ScriptVariable outer) {
    return variables.of(source.variable(outer));
  }

  private int array(ScriptVariable outer, int component) {
    return requireNonNull(arrays.get(outer.first() + component));
  }

  private Term particle() {
    return code.local(Kind.INT, PARTICLE);
  }

  private Term element(Kind kind, int array, Term index) {
    return Term.of(
        kind,
        () -> {
          code.out.visitVarInsn(Opcodes.ALOAD, array);
          index.push();
          code.out.visitInsn(kind.jvm.getOpcode(Opcodes.IALOAD));
        });
  }
}
