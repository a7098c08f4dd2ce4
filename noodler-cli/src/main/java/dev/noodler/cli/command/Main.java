package dev.noodler.cli.command;

import dev.noodler.cli.probe.Probe;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.export.Destination;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Sampling.ColorSpace;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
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
    CommandLine line =
        new CommandLine(new OpenCommand(console, environment))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new CompileCommand(console))
            .addSubcommand(new RenderCommand(console))
            .addSubcommand(new BakeCommand(console))
            .addSubcommand(new GalleryCommand(console))
            .addSubcommand(new CostCommand(console))
            .addSubcommand(new ReviewCommand(console))
            .addSubcommand(new ExportCommand(console))
            .addSubcommand(new ImportCommand(console))
            .addSubcommand(new EvalCommand(console))
            .addSubcommand(new NodesCommand(console))
            .addSubcommand(new TidyCommand(console))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> wrongUsage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> fault(e, environment, err));
    line.getSubcommands()
        .values()
        .forEach(
            each ->
                each.getCommandSpec()
                    .mixinStandardHelpOptions(true)
                    .versionProvider(new Version()));
    Stream.of(
            Target.class,
            Split.class,
            ParticleShape.class,
            Probe.Device.class,
            ColorSpace.class,
            Destination.class,
            Chip.class)
        .forEach(type -> byKeyword(line, type));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return fault(e, environment, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static <E extends Enum<?>> void byKeyword(CommandLine line, Class<E> type) {
    line.registerConverter(
        type,
        word ->
            Arrays.stream(type.getEnumConstants())
                .filter(constant -> Keywords.of(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                    () ->
                        new CommandLine.TypeConversionException(
                            "\"" + word + "\" is not one of: " + Keywords.list(type))));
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
