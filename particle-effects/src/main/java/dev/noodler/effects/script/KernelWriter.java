package dev.noodler.effects.script;

import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a script's class: the loop over particles, and a method for each routine that it calls.
 */
final class KernelWriter {
  static final String NAME = Code.KERNEL + "$Script";

  /** A routine's method, which takes its arguments from memory and leaves its outputs there. */
  record Callee(String name, List<List<Cell>> parameters, List<List<Cell>> outputs) {}

  final Source source;
  final Memory memory = new Memory();
  private final Map<Routine, Callee> callees = new HashMap<>();
  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private int methods;
  private int longestMethod;

  KernelWriter(Source source) {
    this.source = source;
  }

  byte[] write() {
    out.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, Code.KERNEL, null);
    method(
        "<init>",
        "()V",
        1,
        code -> {
          code.out.visitVarInsn(Opcodes.ALOAD, 0);
          code.out.visitMethodInsn(Opcodes.INVOKESPECIAL, Code.KERNEL, "<init>", "()V", false);
          code.out.visitInsn(Opcodes.RETURN);
        });
    method(
        "run",
        ParticleLoop.DESCRIPTOR,
        ParticleLoop.FIRST_LOCAL,
        code -> new ParticleLoop(code, this).write());
    return out.toByteArray();
  }

  /** In bytes. */
  int longestMethod() {
    return longestMethod;
  }

  Callee callee(Routine routine) {
    Callee known = callees.get(routine);
    if (known != null) {
      return known;
    }
    List<List<Cell>> parameters =
        routine.parameters().stream().map(each -> words(each.variable().type())).toList();
    List<List<Cell>> outputs = new ArrayList<>();
    routine.outputTypes().forEach(type -> outputs.add(words(type)));
    Callee callee = new Callee("routine" + methods++, parameters, outputs);
    callees.put(routine, callee);
    method(callee.name(), "()V", 1, code -> routine(code, routine, callee));
    return callee;
  }

  private void routine(Code code, Routine routine, Callee callee) {
    Variables variables = new Variables(code, memory, routine);
    ExpressionCode expressions = new ExpressionCode(code, this, variables);
    int firstWritten = routine.returnType() == null ? 0 : 1;
    Label end = new Label();
    StatementCode statements =
        new StatementCode(
            code,
            variables,
            expressions,
            new StatementCode.Exits(
                firstWritten == 0 ? List.of() : callee.outputs().get(0), end, end));
    for (int i = 0; i < routine.parameters().size(); i++) {
      Routine.Param parameter = routine.parameters().get(i);
      List<Cell> cells = variables.declare(parameter.variable());
      if (parameter.direction().reads()) {
        expressions.write(cells, expressions.read(callee.parameters().get(i)));
      } else {
        statements.clear(cells);
      }
    }
    statements.block(routine.body());
    code.out.visitLabel(end);
    List<Variable> written = routine.written();
    for (int i = 0; i < written.size(); i++) {
      expressions.write(
          callee.outputs().get(firstWritten + i), expressions.read(variables.of(written.get(i))));
    }
    code.out.visitInsn(Opcodes.RETURN);
  }

  private List<Cell> words(Type type) {
    return Variables.words(type, memory.reserve(type.size()));
  }

  private void method(String name, String descriptor, int firstLocal, Consumer<Code> body) {
    MethodVisitor method = out.visitMethod(0, name, descriptor, null, null);
    method.visitCode();
    body.accept(new Code(method, firstLocal));
    Label end = new Label();
    method.visitLabel(end);
    longestMethod = Math.max(longestMethod, end.getOffset());
    if (longestMethod > KernelClass.LONGEST_METHOD) {
      throw new Code.TooLarge();
    }
    method.visitMaxs(0, 0);
    method.visitEnd();
  }
}
