package dev.noodler.review.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs git in a folder. */
record Git(String program, Path folder) {
  /** What a command printed. */
  record Answer(boolean ok, String out, String err) {
    /** The output of a command that prints one line, which may hold any other character. */
    String line() {
      return out.endsWith("\n") ? out.substring(0, out.length() - 1) : out;
    }
  }

  Answer ask(String... arguments) throws IOException {
    Process process = command(arguments).start();
    process.getOutputStream().close();
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String out = text(process.getInputStream());
    try {
      return new Answer(process.waitFor() == 0, out, err.join().strip());
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  ProcessBuilder command(String... arguments) {
    List<String> words = new ArrayList<>(List.of(program));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    // A hook sets these for its own folder, and they would make any other look like the top.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE"));
    builder.environment().put("LC_ALL", "C");
    return builder;
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
