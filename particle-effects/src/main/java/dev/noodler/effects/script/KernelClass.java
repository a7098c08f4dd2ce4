package dev.noodler.effects.script;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** A script's loaded class. It is hidden, so no class loader keeps it alive. */
final class KernelClass {
  /** The JVM's limit, in bytes. */
  static final int LONGEST_METHOD = 65_535;

  /** HotSpot only ever interprets a longer method. */
  private static final int LONGEST_COMPILED = 8_000;

  private final Class<? extends Kernel> type;
  private final int[] memory;

  private KernelClass(byte[] bytes, int[] memory) {
    this.memory = memory;
    try {
      type =
          MethodHandles.lookup()
              .defineHiddenClass(bytes, true)
              .lookupClass()
              .asSubclass(Kernel.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A script's class is not of this package", e);
    }
  }

  static Result<KernelClass> of(Source source) {
    KernelWriter writer = new KernelWriter(source);
    try {
      byte[] bytes = writer.write();
      Diagnostic slow =
          Diagnostic.warning(
              Place.WHOLE,
              "the script compiles to more than "
                  + Limits.show(LONGEST_COMPILED)
                  + " bytes, so the JVM runs it many times slower. Put what repeats in a loop.");
      return Result.unlessErrors(
          writer.longestMethod() > LONGEST_COMPILED ? List.of(slow) : List.of(),
          () -> new KernelClass(bytes, writer.memory.image()));
    } catch (Code.TooLarge | MethodTooLargeException | ClassTooLargeException e) {
      return Result.failure(
          Diagnostic.error(
              Place.WHOLE,
              "the script is too large: it passes the JVM's limit of "
                  + Limits.show(LONGEST_METHOD)
                  + " bytes of code. Put what repeats in a loop, and use smaller arrays."));
    }
  }

  Kernel instantiate(List<ScriptFunction> functions) {
    try {
      Kernel kernel = type.getDeclaredConstructor().newInstance();
      kernel.memory = memory.clone();
      kernel.tables =
          functions.stream().map(ScriptFunction::lookup).toArray(ScriptFunction.Lookup[]::new);
      return kernel;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A script's class cannot be made", e);
    }
  }
}
