/** Times the canvas in a real window, on ladders of 100 and 2,000 nodes. */
@NullMarked
package dev.noodler.benchmarks.pan;

import org.jspecify.annotations.NullMarked;
