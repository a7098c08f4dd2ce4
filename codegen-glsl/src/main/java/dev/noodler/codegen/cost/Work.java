package dev.noodler.codegen.cost;

/**
 * The kinds of work, and the one table of prices: the cycles for which a wave of 64 holds the
 * vector unit, on RDNA2 and on GCN2. They are fitted to Mesa's compiler as docs/cost.md describes.
 */
public enum Work {
  /** A sign, a swizzle, or logic and integers that the scalar unit does alongside. */
  FREE(0, 0),
  /** A sum, a product, both at once, a minimum or a rounding. */
  ARITHMETIC(2, 4),
  COMPARISON(2, 4),
  SELECTION(2, 4),
  /** Between floats and integers. */
  CONVERSION(2, 4),
  /** A sum of integers, or logic on their bits. */
  INTEGER(2, 4),
  SHIFT(2, 4),
  INTEGER_PRODUCT(8, 16),
  /** A reciprocal, a root, a power of two or a logarithm. */
  TRANSCENDENTAL(2, 15.5),
  /** A sine or a cosine, of turns. */
  SINE(1.5, 19.5),
  DERIVATIVE(3, 4),
  /** Setting a sample up. The wait for it is not in this price. */
  SAMPLE(0, 4),
  /** Putting a mip level or one component of a gradient in place for a sample. */
  SAMPLE_DETAIL(0, 2.5),
  /** One component of a varying, read. */
  SMOOTH_INPUT(4, 8),
  FLAT_INPUT(2, 4),
  /** One component of a varying, written. That is done by a unit of its own. */
  OUTPUT(0, 0),
  /** A value that leaves a branch, or goes round a loop. */
  MERGE(0, 1.5),
  /** Copying a uniform or a long constant, for an instruction that reads two. */
  SECOND_CONSTANT(0, 3),
  THIRD_CONSTANT(0, 2.5),
  /** Starting a stage, and handing its result on. */
  PIXEL(4, 8),
  VERTEX(29, 2.5);

  private final double rdna2;
  private final double gcn2;

  Work(double rdna2, double gcn2) {
    this.rdna2 = rdna2;
    this.gcn2 = gcn2;
  }

  public double cycles(Chip chip) {
    return chip == Chip.RDNA2 ? rdna2 : gcn2;
  }

  /** The price on RDNA2 in whole sums, as the split counts, so that like work ties exactly. */
  int slots() {
    return (int) Math.round(rdna2 / ARITHMETIC.rdna2);
  }

  boolean isTranscendental() {
    return this == TRANSCENDENTAL || this == SINE;
  }

  /** Whether it runs at a quarter of the rate. */
  boolean isSlow() {
    return isTranscendental() || this == INTEGER_PRODUCT;
  }

  /** Whether it computes, and is no transcendental. */
  boolean isArithmetic() {
    return (compareTo(ARITHMETIC) >= 0 && compareTo(INTEGER_PRODUCT) <= 0) || this == DERIVATIVE;
  }

  boolean isInterpolator() {
    return this == SMOOTH_INPUT || this == FLAT_INPUT || this == OUTPUT;
  }
}
