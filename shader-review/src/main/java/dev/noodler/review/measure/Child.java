package dev.noodler.review.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.review.driver.Answer;
import dev.noodler.review.driver.CompilerProcess;
import dev.noodler.review.driver.Greeting;
import dev.noodler.review.driver.Request;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One running {@link CompilerProcess}. It is killed when it fails to answer. */
final class Child implements AutoCloseable {
  /** In bytes of standard error, where a driver says why it aborts. */
  private static final int LAST_WORDS = 400;

  /** How long Java and the driver may take to start, on the busiest of machines. */
  private static final Duration START = Duration.ofSeconds(60);

  private interface Exchange<T> {
    T run() throws IOException;
  }

  private final Process process;
  private final Duration patience;
  private final DataOutputStream requests;
  private final DataInputStream answers;
  private final CompletableFuture<String> lastWords = new CompletableFuture<>();

  Child(Driver driver, Chip chip, Duration patience) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xms16m",
            "-XX:-UsePerfData",
            // The virtual machine writes to standard output, which carries the answers.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            // A crash then prints nothing there, and leaves no file behind.
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
            "-cp",
            System.getProperty("java.class.path"),
            CompilerProcess.class.getName(),
            chip.family());
    driver.prepare(builder.environment(), chip);
    this.patience = patience;
    process = builder.start();
    requests = new DataOutputStream(process.getOutputStream());
    answers = new DataInputStream(process.getInputStream());
    Thread listener = new Thread(this::listen, "driver's messages");
    listener.setDaemon(true);
    listener.start();
  }

  /** The first exchange. A failure's message is the end of a sentence about the driver. */
  Result<Greeting> greeting() {
    return exchange(START, () -> Greeting.read(answers));
  }

  /** A failure's message is the end of a sentence about the driver. */
  Result<Answer> ask(Request request) {
    return exchange(
        patience,
        () -> {
          request.write(requests);
          requests.flush();
          return Answer.read(answers);
        });
  }

  ProcessHandle process() {
    return process.toHandle();
  }

  @Override
  public void close() {
    // The handle's kill leaves the streams open, so that the last words can still be read.
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  private <T> Result<T> exchange(Duration limit, Exchange<T> exchange) {
    CompletableFuture<Boolean> late =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
    CompletableFuture<Boolean> killed =
        late.thenApply(isLate -> isLate && process.toHandle().destroyForcibly());
    try {
      return Result.of(exchange.run());
    } catch (IOException e) {
      late.complete(false);
      close();
      String what = killed.join() ? "gave no answer in " + limit.toSeconds() + " s" : "crashed";
      String words = lastWords.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
      return Result.failure(
          Diagnostic.error(Place.WHOLE, what + (words.isEmpty() ? "" : " (" + words + ")")));
    } finally {
      late.complete(false);
    }
  }

  /** Empties the pipe, which would block the child when full, and keeps the last line. */
  private void listen() {
    String tail = "";
    byte[] buffer = new byte[LAST_WORDS];
    try (InputStream in = process.getErrorStream()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        tail =
            tail.substring(Math.max(0, tail.length() - LAST_WORDS))
                + new String(buffer, 0, count, UTF_8);
      }
      lastWords.complete(
          tail.lines()
              // The frames of a stack trace say nothing to a user.
              .filter(line -> !line.isBlank() && !line.startsWith("\t"))
              .reduce("", (earlier, later) -> later.strip()));
    } catch (IOException e) {
      lastWords.complete("");
    }
  }
}
