package dev.noodler.cli.command;

import dev.noodler.graph.file.Keywords;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Builds picocli's model of the command line. */
final class CommandModel {
  private CommandModel() {}

  /**
   * The model that some arguments need. Reading a command's annotations is slow beside a whole
   * {@code check}, so a command that is named comes without the others.
   */
  static CommandLine neededBy(Console console, String... arguments) {
    Map<String, Supplier<Object>> commands = commands(console);
    if (arguments.length == 0 || !commands.containsKey(arguments[0])) {
      return all(console);
    }
    commands.keySet().retainAll(Set.of(arguments[0]));
    return model(CommandSpec.create().name(OpenCommand.NAME), commands);
  }

  static CommandLine all(Console console) {
    return model(new OpenCommand(console, console.environment()), commands(console));
  }

  /** In the order that the help lists them. */
  private static Map<String, Supplier<Object>> commands(Console console) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("check", () -> new CheckCommand(console));
    commands.put("compile", () -> new CompileCommand(console));
    commands.put("render", () -> new RenderCommand(console));
    commands.put("bake", () -> new BakeCommand(console));
    commands.put("gallery", () -> new GalleryCommand(console));
    commands.put("cost", () -> new CostCommand(console));
    commands.put("review", () -> new ReviewCommand(console));
    commands.put("export", () -> new ExportCommand(console));
    commands.put("import", () -> new ImportCommand(console));
    commands.put("eval", () -> new EvalCommand(console));
    commands.put("nodes", () -> new NodesCommand(console));
    commands.put("tidy", () -> new TidyCommand(console));
    commands.put("doctor", () -> new DoctorCommand(console));
    commands.put("completion", () -> new CompletionCommand(console));
    return commands;
  }

  private static CommandLine model(Object root, Map<String, Supplier<Object>> commands) {
    CommandLine line = new CommandLine(root);
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    for (CommandLine command : line.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      spec.mixinStandardHelpOptions(true).versionProvider(new Version());
      for (OptionSpec option : spec.options()) {
        if (option.type().isEnum()) {
          readByKeyword(command, option.type());
        }
      }
    }
    return line.setExpandAtFiles(false);
  }

  /** An enum's constants, as they are typed. */
  static List<String> keywords(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> Keywords.of((Enum<?>) constant))
        .toList();
  }

  private static <E> void readByKeyword(CommandLine command, Class<E> type) {
    command.registerConverter(
        type,
        word -> {
          List<String> keywords = keywords(type);
          for (int i = 0; i < keywords.size(); i++) {
            if (keywords.get(i).equalsIgnoreCase(word)) {
              return type.getEnumConstants()[i];
            }
          }
          throw new CommandLine.TypeConversionException(
              "\"" + word + "\" is not one of: " + String.join(", ", keywords));
        });
  }
}
