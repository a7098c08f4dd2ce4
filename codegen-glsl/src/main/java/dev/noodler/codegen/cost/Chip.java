package dev.noodler.codegen.cost;

/** A generation of AMD's GPUs. */
public enum Chip {
  RDNA2("navi21", 16, 8, 2),
  GCN2("bonaire", 10, 0, 16);

  private final String family;
  private final int waves;
  private final int slowCycles;
  private final int exportCycles;

  Chip(String family, int waves, int slowCycles, int exportCycles) {
    this.family = family;
    this.waves = waves;
    this.slowCycles = slowCycles;
    this.exportCycles = exportCycles;
  }

  /** What Mesa calls the chip that stands for this generation. */
  public String family() {
    return family;
  }

  /** The most waves of 64 that can take turns, to hide each other's waits. */
  int waves() {
    return waves;
  }

  /** How long a slow instruction holds a second unit that works alongside; 0 if there is none. */
  int slowCycles() {
    return slowCycles;
  }

  /** How long handing a result on holds a unit of its own, and so the least that a stage takes. */
  int exportCycles() {
    return exportCycles;
  }
}
