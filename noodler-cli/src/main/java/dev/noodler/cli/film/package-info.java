/**
 * Materials and effects in motion: their frames, and animated GIFs. A frame depends on its time
 * alone, and the same frames always give the same bytes.
 */
@NullMarked
package dev.noodler.cli.film;

import org.jspecify.annotations.NullMarked;
