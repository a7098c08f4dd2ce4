package dev.noodler.effects.script;

/** What a script's generated class extends, with the operations that are no single instruction. */
@SuppressWarnings("unused") // Generated code calls these by name.
abstract class Kernel {
  private static final double LN_2 = Math.log(2);

  /**
   * Arrays, and the arguments and results of calls, as the bits of each scalar. Routines never
   * recurse, so each has a fixed address.
   */
  int[] memory = {};

  ScriptFunction.Lookup[] tables = {};
  boolean discarded;

  /** Runs until a particle must die, and gives its index; or gives {@code to}. */
  abstract int run(float[][] columns, float[] uniforms, int[] ids, int salt, int from, int to);

  /** Mixed twice, so that neither neighbouring particles nor neighbouring steps share numbers. */
  static int randomState(int id, int salt) {
    return mix(mix(salt) + id);
  }

  /** The finaliser of MurmurHash3. */
  private static int mix(int value) {
    int bits = (value ^ (value >>> 16)) * 0x85EBCA6B;
    bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
    return bits ^ (bits >>> 16);
  }

  /** An index out of range takes the nearest part, as in the evaluator. */
  static int part(long index, int count) {
    return (int) Math.max(0, Math.min(count - 1, index));
  }

  static int divide(int a, int b) {
    return b == 0 ? 0 : a / b;
  }

  static int divideUnsigned(int a, int b) {
    return b == 0 ? 0 : Integer.divideUnsigned(a, b);
  }

  static double pow(double base, double exponent) {
    return base < 0 ? Double.NaN : Math.pow(base, exponent);
  }

  static double exp2(double x) {
    return Math.pow(2, x);
  }

  static double log2(double x) {
    return Math.log(x) / LN_2;
  }
}
