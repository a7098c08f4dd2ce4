/**
 * A MaterialX document as a tree of elements in the syntax of 1.39, with its includes read in.
 * Nothing here knows what a node computes.
 */
@NullMarked
package dev.noodler.exchange.materialx.document;

import org.jspecify.annotations.NullMarked;
