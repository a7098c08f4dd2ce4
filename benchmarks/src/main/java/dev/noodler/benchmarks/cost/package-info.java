/**
 * Times {@code noodler cost} on large libraries, beside the compilers that it cannot do without.
 */
@NullMarked
package dev.noodler.benchmarks.cost;

import org.jspecify.annotations.NullMarked;
