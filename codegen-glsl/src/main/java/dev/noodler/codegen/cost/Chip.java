package dev.noodler.codegen.cost;

/** A generation of AMD's GPUs. */
public enum Chip {
  RDNA2("navi21"),
  GCN2("bonaire");

  private final String family;

  Chip(String family) {
    this.family = family;
  }

  /** What Mesa calls the chip that stands for this generation. */
  public String family() {
    return family;
  }
}
