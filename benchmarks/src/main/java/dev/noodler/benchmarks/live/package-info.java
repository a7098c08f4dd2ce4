/** Times the live link, from an edit until the manifest holds it. */
@NullMarked
package dev.noodler.benchmarks.live;

import org.jspecify.annotations.NullMarked;
