package dev.noodler.codegen.syntax;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Cg text, with the name that messages call it by. */
public record CgSource(String name, String text) {
  /** Finds the files that {@code #include} names. */
  @FunctionalInterface
  public interface Includes {
    /** For text that stands alone. */
    Includes NONE =
        (from, path) ->
            Result.failure(Diagnostic.error(Place.WHOLE, "nothing can be included here."));

    /** The file that {@code path} means in the source named {@code from}. */
    Result<CgSource> find(String from, String path);
  }

  /** A resource that lies beside a class, if there is one. */
  public static Optional<CgSource> resource(Class<?> beside, String path, String name) {
    String folder = beside.getPackageName().replace('.', '/');
    // Asking the class would first search every module of the JDK, which takes longer than reading.
    try (InputStream in = beside.getModule().getResourceAsStream(folder + "/" + path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new CgSource(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
