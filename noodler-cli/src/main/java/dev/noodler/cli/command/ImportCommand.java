package dev.noodler.cli.command;

import dev.noodler.exchange.materialx.library.Import;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler import}. */
@Command(
    name = "import",
    description =
        "Turns MaterialX documents into materials, and warns of all that it approximates or drops.")
final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .mtlx document.")
  private List<Path> documents = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the materials. Their images go in its textures/.")
  private Path out = Path.of("");

  @Option(names = "--force", description = "Replace materials of the same name.")
  private boolean force;

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Import plan = Import.plan(documents, out, AutoLayout::tidy);
    console.report(plan.diagnostics());
    console
        .take(plan.write(force ? Import.OnClash.REPLACE : Import.OnClash.REFUSE))
        .ifPresent(files -> files.forEach(file -> console.print(file + "\n")));
    return console.exitCode();
  }
}
