package dev.noodler.cli.command;

import dev.noodler.cli.doctor.Checkup;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code noodler doctor}. What is missing is its result, and no error. */
@Command(
    name = "doctor",
    description =
        "Tries Java, OpenGL, the display and the cycle driver, and says how to get what is missing.")
final class DoctorCommand implements Callable<Integer> {
  private static final String ROW = "%-8s %-13s %s";

  private final Console console;

  DoctorCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Checkup.run(console.environment(), this::print);
    return 0;
  }

  private void print(Checkup.Finding finding) {
    boolean works = finding.remedy().isEmpty();
    console.line(ROW.formatted(works ? "ok" : "lacking", finding.subject(), finding.found()));
    if (!works) {
      console.line(ROW.formatted("", "", finding.remedy()));
    }
  }
}
