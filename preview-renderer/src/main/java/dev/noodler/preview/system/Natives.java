package dev.noodler.preview.system;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The door to LWJGL. Work that may be the first to load a native library goes through it. */
public final class Natives {
  static {
    if (!Configuration.DEBUG.get(false)) {
      Configuration.DEBUG_STREAM.set(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
    // Hashing each library on every start could only lead to a line in the log that is dropped.
    Configuration.DISABLE_HASH_CHECKS.set(!Configuration.DEBUG.get(false));
    // Which library serves OpenGL is known only once a context has been made.
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    Configuration.EGL_EXPLICIT_INIT.set(true);
  }

  private Natives() {}

  /** Runs the work, or says through {@code failure} why its library did not load. */
  public static <T> Result<T> call(Supplier<Result<T>> work, Function<String, Diagnostic> failure) {
    try {
      return work.get();
    } catch (LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      return Result.failure(
          failure.apply("a native library did not load (" + cause.getMessage() + ")"));
    }
  }

  /** Has Linux's dynamic linker load a library of the system, and gives its name. */
  public static Result<String> openOnLinux(String name) {
    return call(
        () ->
            DynamicLinkLoader.dlopen(name, DynamicLinkLoader.RTLD_LAZY) != MemoryUtil.NULL
                ? Result.of(name)
                : Result.failure(Diagnostic.error(Place.WHOLE, name + " does not load")),
        reason -> Diagnostic.error(Place.WHOLE, reason));
  }

  /** Runs work that reads a file with a native library, and may need much memory. */
  public static <T> Result<T> read(Path file, Supplier<Result<T>> work) {
    try {
      return call(
          work,
          reason ->
              Diagnostic.error(
                  file, "cannot be read: " + reason + ". Use a Noodler built for this system."));
    } catch (OutOfMemoryError e) {
      return Result.failure(
          Diagnostic.error(file, "cannot be read: it does not fit in memory. Use a smaller one."));
    }
  }
}
