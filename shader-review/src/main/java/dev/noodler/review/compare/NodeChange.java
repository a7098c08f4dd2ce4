package dev.noodler.review.compare;

import java.util.Optional;

/**
 * A node that differs from the baseline's, or whose cost does.
 *
 * @param before its id in the baseline
 * @param after its id now
 * @param what the difference in words; may be empty
 */
public record NodeChange(Kind kind, Optional<String> before, Optional<String> after, String what) {
  /** Where several hold, the first. */
  public enum Kind {
    ADDED,
    REMOVED,
    EDITED,
    /** Its subgraph, Cg or lighting differs. */
    REDEFINED,
    RENAMED,
    /** It is as it was, but a change elsewhere has moved its cost. */
    KNOCK_ON
  }

  /** Its id now, or else the one that it had. */
  public String id() {
    return after.or(() -> before).orElseThrow();
  }
}
