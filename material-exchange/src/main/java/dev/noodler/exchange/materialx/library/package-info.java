/**
 * Writes what is imported into a library. All of it is planned before any of it is written, and no
 * name from a document is ever taken for a path.
 */
@NullMarked
package dev.noodler.exchange.materialx.library;

import org.jspecify.annotations.NullMarked;
