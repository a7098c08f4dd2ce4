/**
 * Reads a library for an export, as outlines that say what each material is made of without holding
 * its graph. A file is parsed only if it, or something that it uses, has changed.
 */
@NullMarked
package dev.noodler.exchange.source;

import org.jspecify.annotations.NullMarked;
