package dev.noodler.review.advice;

import java.util.List;
import java.util.Optional;

/**
 * One thing to do about a material. Its sentences are plain text, and hold users' names.
 *
 * @param nodes the ids of the material's own nodes that it is about, the chief one first
 * @param title what was found, in a few words
 * @param text why it matters, what to do, and what that gives up
 * @param remedy the change itself, where it can be made without knowing the artist's intent
 */
public record Advice(
    Kind kind,
    List<String> nodes,
    String title,
    String text,
    Saving saving,
    Optional<Remedy> remedy) {

  /** What is advised. */
  public enum Kind {
    NOT_A_NUMBER,
    REPEATED_IN_BRANCHES,
    BAKE,
    PER_VERTEX,
    DUPLICATE_SAMPLE,
    STATIC_SWITCH,
    VARIANTS
  }

  public Advice {
    nodes = List.copyOf(nodes);
  }
}
