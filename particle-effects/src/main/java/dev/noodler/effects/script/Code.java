package dev.noodler.effects.script;

import dev.noodler.effects.script.Term.Kind;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The method that is being written: its locals, and terms made of single instructions. */
final class Code {
  static final String KERNEL = Type.getInternalName(Kernel.class);

  /** The JVM's limit on a method's bytes bounds its locals too, with room to spare. */
  private static final int MOST_LOCALS = 30_000;

  /** Thrown where a script is plainly past what a method can hold, before time goes into it. */
  static final class TooLarge extends RuntimeException {
    TooLarge() {
      super(null, null, false, false);
    }
  }

  final MethodVisitor out;
  private int nextLocal;

  Code(MethodVisitor out, int firstLocal) {
    this.out = out;
    this.nextLocal = firstLocal;
  }

  int newLocal(Type type) {
    if (nextLocal > MOST_LOCALS) {
      throw new TooLarge();
    }
    nextLocal += type.getSize();
    return nextLocal - type.getSize();
  }

  /** Runs some work, and then frees the locals that it took. */
  void scoped(Runnable work) {
    int first = nextLocal;
    work.run();
    nextLocal = first;
  }

  Term local(Kind kind, int slot) {
    return new Term(kind, true, () -> out.visitVarInsn(kind.jvm.getOpcode(Opcodes.ILOAD), slot));
  }

  /** Takes the top of the stack into a local. */
  void store(Kind kind, int slot) {
    out.visitVarInsn(kind.jvm.getOpcode(Opcodes.ISTORE), slot);
  }

  /** Computes a term now, into a local of its own. */
  Term copied(Term term) {
    term.push();
    int slot = newLocal(term.kind().jvm);
    store(term.kind(), slot);
    return local(term.kind(), slot);
  }

  /** A term in a form that can be used more than once. */
  Term shared(Term term) {
    return term.cheap() ? term : copied(term);
  }

  List<Term> shared(List<Term> terms) {
    return terms.stream().map(this::shared).toList();
  }

  Term constant(Kind kind, double value) {
    return new Term(
        kind,
        true,
        () -> {
          switch (kind) {
            case FLOAT -> out.visitLdcInsn((float) value);
            case DOUBLE -> out.visitLdcInsn(value);
            default -> push((int) (long) value);
          }
        });
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** One instruction on operands. */
  Term instruction(Kind result, int opcode, Term... operands) {
    return Term.of(
        result,
        () -> {
          List.of(operands).forEach(Term::push);
          out.visitInsn(opcode);
        });
  }

  /** Arithmetic, given as its instruction for {@code int}, in the kind of its first operand. */
  Term arithmetic(int opcode, Term... operands) {
    Kind kind = operands[0].kind();
    return instruction(kind, kind.jvm.getOpcode(opcode), operands);
  }

  /** A call of a static method that takes and gives the JVM's types of these kinds. */
  Term call(Kind result, Class<?> owner, String name, Term... operands) {
    Type[] types = List.of(operands).stream().map(it -> it.kind().jvm).toArray(Type[]::new);
    return Term.of(
        result,
        () -> {
          List.of(operands).forEach(Term::push);
          invoke(owner, name, Type.getMethodDescriptor(result.jvm, types));
        });
  }

  void invoke(Class<?> owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** Computes one of two terms: {@code then} where {@code jump} is not taken on {@code test}. */
  Term branch(Runnable test, int jump, Term then, Term otherwise) {
    return Term.of(
        then.kind(),
        () -> {
          Label other = new Label();
          Label end = new Label();
          test.run();
          out.visitJumpInsn(jump, other);
          then.push();
          out.visitJumpInsn(Opcodes.GOTO, end);
          out.visitLabel(other);
          otherwise.push();
          out.visitLabel(end);
        });
  }

  Term select(Term condition, Term then, Term otherwise) {
    return branch(condition::push, Opcodes.IFEQ, then, otherwise);
  }

  /** Puts one of the kernel's fields on the stack. */
  void field(String name, Class<?> type) {
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitFieldInsn(Opcodes.GETFIELD, KERNEL, name, Type.getDescriptor(type));
  }
}
