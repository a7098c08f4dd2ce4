/**
 * Holds the compiler's estimates to the figures of Mesa's AMD compiler, and fits the prices that
 * they rest on. No material that is fitted to is also judged.
 */
@NullMarked
package dev.noodler.conformance.accuracy;

import org.jspecify.annotations.NullMarked;
