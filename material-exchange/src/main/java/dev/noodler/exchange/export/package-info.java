/**
 * Runs an export: reads the library, finds the fewest programs, has a target write them, and
 * replaces the last export in one step. The same library gives the same bytes, whatever was
 * exported before and however many threads work.
 */
@NullMarked
package dev.noodler.exchange.export;

import org.jspecify.annotations.NullMarked;
