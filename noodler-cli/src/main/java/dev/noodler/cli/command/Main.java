package dev.noodler.cli.command;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Starts Noodler. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(System.getenv(), out, err, arguments));
  }

  /**
   * Runs a command, and gives its exit code: 0, 1 for a problem in the input, 2 for wrong usage.
   */
  static int run(
      Map<String, String> environment, PrintWriter out, PrintWriter err, String... arguments) {
    Console console = new Console(out, err, environment);
    try {
      Optional<CheckCommand> check = CheckCommand.withoutOptions(console, arguments);
      return check.isPresent()
          ? check.get().call()
          : CommandModel.neededBy(console, arguments)
              .setOut(out)
              .setErr(err)
              .setParameterExceptionHandler((e, given) -> wrongUsage(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> fault(e, environment, err))
              .execute(arguments);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      return fault(e, environment, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int wrongUsage(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println(
        command + ": error: " + String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See \"" + command + " --help\".");
    return CommandLine.ExitCode.USAGE;
  }

  private static int fault(Throwable e, Map<String, String> environment, PrintWriter err) {
    if (e instanceof OutOfMemoryError) {
      err.println(
          "noodler: error: Java ran out of memory. Give it more, as with JDK_JAVA_OPTIONS=-Xmx4g.");
    } else {
      err.println(
          "noodler: error: a fault in Noodler itself ("
              + e
              + "). Set NOODLER_DEBUG=1 to see where, and please report it.");
    }
    if (environment.containsKey("NOODLER_DEBUG")) {
      e.printStackTrace(err);
    }
    return Console.FAILED;
  }
}
