/**
 * Jazzer's targets, which {@code scripts/fuzz} runs. Whatever one throws is a finding. No input can
 * make one open a file that the input names.
 */
@NullMarked
package dev.noodler.conformance.fuzz;

import org.jspecify.annotations.NullMarked;
