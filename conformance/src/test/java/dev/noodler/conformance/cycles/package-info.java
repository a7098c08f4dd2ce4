/**
 * Holds the stage split to the cycle counts of Mesa's compiler for AMD chips, which needs no GPU.
 * Counts compare only within one chip and one version of Mesa.
 */
@NullMarked
package dev.noodler.conformance.cycles;

import org.jspecify.annotations.NullMarked;
