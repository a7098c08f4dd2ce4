/**
 * Times the viewport in a real window, from an edit to its picture, beside the renderer alone in
 * the same run.
 */
@NullMarked
package dev.noodler.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
