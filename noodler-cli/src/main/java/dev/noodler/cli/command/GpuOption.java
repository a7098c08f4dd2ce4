package dev.noodler.cli.command;

import dev.noodler.codegen.cost.Chip;
import picocli.CommandLine.Option;

/** The chip that a command gives costs for. */
final class GpuOption {
  @Option(names = "--gpu", paramLabel = "CHIP", description = "rdna2 (the default) or gcn2.")
  private Chip chip = Chip.RDNA2;

  Chip chip() {
    return chip;
  }
}
