package dev.noodler.codegen.eval;

/**
 * The functions of Cg that Java lacks or defines otherwise, for the evaluator and for compiled code
 * alike. The caller rounds each result to its type.
 */
public final class CgMath {
  private CgMath() {}

  public static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  public static double frac(double x) {
    return x - Math.floor(x);
  }

  /** As on GPUs, a NaN loses to a number. */
  public static double min(double a, double b) {
    return a < b || Double.isNaN(b) ? a : b;
  }

  /** As on GPUs, a NaN loses to a number. */
  public static double max(double a, double b) {
    return a > b || Double.isNaN(b) ? a : b;
  }

  public static double clamp(double x, double low, double high) {
    return min(max(x, low), high);
  }

  public static double saturate(double x) {
    return clamp(x, 0, 1);
  }

  public static double lerp(double a, double b, double t) {
    return a * (1 - t) + b * t;
  }

  public static double step(double edge, double x) {
    return x >= edge ? 1 : 0;
  }

  public static double smoothstep(double low, double high, double x) {
    double t = saturate((x - low) / (high - low));
    return t * t * (3 - 2 * t);
  }

  public static double rsqrt(double x) {
    return 1 / Math.sqrt(x);
  }
}
