package dev.noodler.cli.doctor;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.preview.context.GlThread;
import dev.noodler.preview.gl.Driver;
import dev.noodler.preview.system.Natives;
import dev.noodler.ui.app.Editor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Something that loads native code, and so is tried in a process of its own. */
enum Trial {
  OPENGL,
  GTK,
  WINDOW;

  private static final int PATIENCE_SECONDS = 60;

  /** A driver may print too, so the child's answer is the line that starts with one of these. */
  private static final String WORKS = "noodler works: ";

  private static final String FAILS = "noodler fails: ";

  /** The child. Its one argument is a trial's name. */
  public static void main(String[] arguments) {
    Result<String> result;
    try {
      result = valueOf(arguments[0]).here();
    } catch (RuntimeException | LinkageError e) {
      result = failure(e.toString());
    }
    String answer =
        result.isOk()
            ? WORKS + result.orElseThrow()
            : FAILS + result.diagnostics().get(0).message();
    new PrintStream(System.out, true, StandardCharsets.UTF_8)
        .println("\n" + answer.replace('\n', ' '));
    Runtime.getRuntime().halt(0);
  }

  private Result<String> here() {
    return switch (this) {
      case OPENGL ->
          GlThread.start().flatMap(gl -> gl.submit(() -> Result.of(Driver.description())).join());
      case GTK ->
          Natives.openOnLinux("libgtk-3.so.0").flatMap(gtk -> Natives.openOnLinux("libXtst.so.6"));
      case WINDOW -> Result.unlessErrors(Editor.tryToolkit(), () -> "");
    };
  }

  /** Runs it in a child that has these variables, and no others. */
  Result<String> run(Map<String, String> environment) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                // A crash then leaves no file behind.
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                name())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      return answerOf(builder.start());
    } catch (IOException e) {
      return failure("Java cannot be started (" + TextFiles.reason(e) + ")");
    }
  }

  private static Result<String> answerOf(Process child) throws IOException {
    CompletableFuture<Boolean> late =
        child
            .onExit()
            .thenApply(ended -> false)
            .completeOnTimeout(true, PATIENCE_SECONDS, TimeUnit.SECONDS);
    CompletableFuture<Boolean> killed =
        late.thenApply(isLate -> isLate && child.toHandle().destroyForcibly());
    try (BufferedReader lines = child.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(WORKS)) {
          return Result.of(line.substring(WORKS.length()));
        } else if (line.startsWith(FAILS)) {
          return failure(line.substring(FAILS.length()));
        }
      }
    }
    return failure(
        killed.join()
            ? "it gave no answer in " + PATIENCE_SECONDS + " s"
            : "it crashed, with exit code " + child.exitValue());
  }

  private static Result<String> failure(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, why));
  }
}
