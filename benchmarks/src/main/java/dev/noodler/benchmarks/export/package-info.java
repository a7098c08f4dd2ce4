/** Times exports of large libraries, whole and after one edit. */
@NullMarked
package dev.noodler.benchmarks.export;

import org.jspecify.annotations.NullMarked;
