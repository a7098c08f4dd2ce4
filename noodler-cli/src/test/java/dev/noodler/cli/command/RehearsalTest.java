package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** The launcher discards its output, so a command that stopped early would go unnoticed there. */
  @Test
  void everyCommandOfTheRehearsalSucceeds() throws IOException {
    StringWriter log = new StringWriter();

    int exit = Rehearsal.run(new PrintWriter(log));

    assertThat(exit).as(log.toString()).isZero();
    assertThat(log.toString()).contains("checked: 0 errors", "1 material");
  }
}
