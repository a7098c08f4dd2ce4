/** Holds the built-in nodes and lighting to what they cost, so that no saving is lost unseen. */
@NullMarked
package dev.noodler.conformance.library;

import org.jspecify.annotations.NullMarked;
