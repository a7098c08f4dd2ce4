package dev.noodler.cli.command;

import dev.noodler.cli.doctor.Checkup;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.app.Editor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The command with no subcommand: opens the editor, or with no display does the next best thing.
 */
@Command(
    name = OpenCommand.NAME,
    description = "A node-graph shader editor. With no command, it opens the editor.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "[COMMAND]",
    footer = "%nExit codes: 0 on success, 1 for a problem in the input, 2 for wrong usage.")
final class OpenCommand implements Callable<Integer> {
  static final String NAME = "noodler";

  private final Console console;
  private final Map<String, String> environment;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE or DIR",
      description = "A material, an effect, a library, or a .mtlx to import. Default: a preset.")
  private @Nullable Path path;

  OpenCommand(Console console, Map<String, String> environment) {
    this.console = console;
    this.environment = environment;
  }

  @Override
  public Integer call() {
    if (path != null
        && !Files.exists(path)
        && !Folders.hasExtension(path, GraphFiles.EXTENSION)
        && !Effects.isEffect(path)) {
      throw new ParameterException(
          spec.commandLine(),
          "\""
              + path
              + "\" is no command, file or folder."
              + Spelling.hint(path.toString(), spec.subcommands().keySet()));
    }
    if (hasDisplay()) {
      console.report(Editor.run(Optional.ofNullable(path)));
    } else {
      console.note(
          "There is no display, so the editor cannot open. Compiling and rendering "
              + (path == null ? "the presets" : path)
              + " instead.");
      new ContactSheet(console).make(path == null ? Presets.folder() : path);
    }
    return console.exitCode();
  }

  private boolean hasDisplay() {
    return !Checkup.needsX11() || !environment.getOrDefault("DISPLAY", "").isEmpty();
  }
}
