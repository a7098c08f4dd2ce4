package dev.noodler.cli.command;

import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Scene;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code noodler completion}. */
@Command(
    name = "completion",
    description = "Prints a script that completes commands, options and files in bash and zsh.",
    footer = "%nTo use it, put this in ~/.bashrc or ~/.zshrc:%n  source <(noodler completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    CommandSpec whole = CommandModel.all(console).getCommandSpec();
    console.print(AutoComplete.bash(whole.name(), new CommandLine(withChoices(whole))));
    return 0;
  }

  /** A copy of a command, in which each argument offers its words as they are typed. */
  private static CommandSpec withChoices(CommandSpec command) {
    CommandSpec copy = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      copy.addOption(
          OptionSpec.builder(option.names())
              .type(option.type())
              .arity(option.arity())
              // The script names a variable after the label, so options may not share one.
              .paramLabel(option.longestName().substring(2))
              .completionCandidates(choices(option))
              .build());
      if (option.negatable()) {
        String negative =
            command.negatableOptionTransformer().makeNegative(option.longestName(), command);
        copy.addOption(OptionSpec.builder(negative).build());
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      copy.addPositional(parameter.toBuilder().completionCandidates(choices(parameter)).build());
    }
    command
        .subcommands()
        .forEach((name, each) -> copy.addSubcommand(name, withChoices(each.getCommandSpec())));
    return copy;
  }

  /** Where none of these fits what is typed, the shell offers files. */
  private static @Nullable List<String> choices(ArgSpec argument) {
    if (argument.type().isEnum()) {
      return CommandModel.keywords(argument.type());
    }
    return switch (argument instanceof OptionSpec option
        ? option.longestName()
        : argument.paramLabel()) {
      case "--scene" -> CommandModel.keywords(Scene.class);
      case "--mesh" -> CommandModel.keywords(MeshSource.Shape.class);
      case "NODE" -> NodeLibrary.builtIn().names();
      default -> null;
    };
  }
}
