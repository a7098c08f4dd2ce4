package dev.noodler.review.budget;

/** How a material stands to its budget, from best to worst. */
public enum Verdict {
  /** It has no limit that could be checked. */
  NONE,
  WITHIN,
  WAIVED,
  OVER
}
