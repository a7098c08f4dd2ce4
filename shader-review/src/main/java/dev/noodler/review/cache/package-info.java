/**
 * Keeps on disk what is slow to work out, under a digest of all that it depends on. An entry is
 * whole or absent, whatever else reads, writes or dies meanwhile; no failure here is anyone's
 * error.
 */
@NullMarked
package dev.noodler.review.cache;

import org.jspecify.annotations.NullMarked;
