package dev.noodler.cli.progress;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Work of a known number of steps. Close it before printing anything else. */
public interface Progress extends AutoCloseable {
  /** For work that is not worth a word. */
  Progress SILENT = () -> {};

  /** A bar that redraws itself on a terminal, and a few plain lines anywhere else. */
  static Progress start(String task, int steps, PrintWriter err, Map<String, String> environment) {
    if (steps < 2) {
      return SILENT;
    }
    boolean redraws = !environment.getOrDefault("TERM", "dumb").equals("dumb") && isTerminal();
    return redraws ? new Bar(task, steps, err) : new Lines(task, steps, err, System::nanoTime);
  }

  /** One more step is done. */
  void step();

  @Override
  default void close() {}

  /** Java itself only knows whether standard input and output both are one. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
