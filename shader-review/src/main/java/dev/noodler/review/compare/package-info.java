/**
 * Reviews a library: what each material costs, whether it keeps to its budget, and what differs
 * from a baseline.
 *
 * <p>Two figures are compared only if both were estimated, or both measured in the same run. A
 * repository is only ever read, and a baseline's own faults never fail a review.
 */
@NullMarked
package dev.noodler.review.compare;

import org.jspecify.annotations.NullMarked;
