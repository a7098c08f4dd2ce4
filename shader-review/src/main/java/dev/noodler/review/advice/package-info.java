/**
 * Finds what would make a material cheaper or safer. A piece of advice is given only where its
 * cause is in the compiled program, and its saving is the estimate of the changed graph against
 * that of the graph as it is. Finding advice reads and writes no file.
 */
@NullMarked
package dev.noodler.review.advice;

import org.jspecify.annotations.NullMarked;
