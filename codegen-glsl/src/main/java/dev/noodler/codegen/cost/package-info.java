/**
 * What a material costs on a GPU, worked out without one. Code is written out as scalar
 * instructions, folded and shared as a driver would do it, and priced from one table for each chip.
 * No shader comes of it: it sets the split's prices, and gives estimates.
 */
@NullMarked
package dev.noodler.codegen.cost;

import org.jspecify.annotations.NullMarked;
