/**
 * Compares imported MaterialX patterns with those of MaterialX's own generator. The two sides share
 * a mesh, a camera and an image decoder, and nothing that reads a document.
 */
@NullMarked
package dev.noodler.benchmarks.materialx;

import org.jspecify.annotations.NullMarked;
