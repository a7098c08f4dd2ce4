package dev.noodler.effects.script;

import dev.noodler.effects.script.Term.Kind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Where one scalar of a variable is kept. */
sealed interface Cell {
  Kind kind();

  Term read(Code code);

  void write(Code code, Term value);

  /** A local of the method, which the JIT keeps in a register. */
  record Local(Kind kind, int slot) implements Cell {
    @Override
    public Term read(Code code) {
      return code.local(kind, slot);
    }

    @Override
    public void write(Code code, Term value) {
      value.push();
      code.store(kind, slot);
    }
  }

  /** A word of the kernel's memory, {@code shift} words after {@code address} if there is one. */
  record Word(Kind kind, int address, @Nullable Term shift) implements Cell {
    @Override
    public Term read(Code code) {
      Term bits =
          Term.of(
              Kind.INT,
              () -> {
                locate(code);
                code.out.visitInsn(Opcodes.IALOAD);
              });
      return new ScalarCode(code).reinterpret(bits, kind);
    }

    @Override
    public void write(Code code, Term value) {
      locate(code);
      new ScalarCode(code).reinterpret(value, Kind.INT).push();
      code.out.visitInsn(Opcodes.IASTORE);
    }

    private void locate(Code code) {
      code.field("memory", int[].class);
      code.push(address);
      if (shift != null) {
        shift.push();
        code.out.visitInsn(Opcodes.IADD);
      }
    }
  }
}
