package dev.noodler.review.driver;

/** A compiler or the driver says no, and is none the worse for it. */
final class Refusal extends RuntimeException {
  Refusal(String why) {
    super(why);
  }

  /** Throws if a call of Vulkan has failed. */
  static void check(int result) {
    if (result < 0) {
      throw new Refusal("Vulkan answers with error " + result);
    }
  }
}
