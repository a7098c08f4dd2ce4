package dev.noodler.exchange.materialx.draft;

import java.util.Objects;

/** Something in a document that keeps a node from being made. Whoever knows the node reports it. */
public final class Mistake extends RuntimeException {
  public Mistake(String message) {
    super(message, null, false, false);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
