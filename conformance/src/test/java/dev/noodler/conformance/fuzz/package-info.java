/**
 * Jazzer's targets, which {@code scripts/fuzz} runs. Whatever one throws is a finding. They work on
 * text alone, so no input can make one open a file.
 */
@NullMarked
package dev.noodler.conformance.fuzz;

import org.jspecify.annotations.NullMarked;
