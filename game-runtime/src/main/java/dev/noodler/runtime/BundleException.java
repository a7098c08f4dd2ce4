package dev.noodler.runtime;

/** A bundle, or a material in it, cannot be loaded. The message names the file and the cause. */
public final class BundleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BundleException(String message) {
    super(message);
  }
}
