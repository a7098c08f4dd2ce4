/** Times the particle simulation beside a loop written for the one effect. */
@NullMarked
package dev.noodler.benchmarks.particles;

import org.jspecify.annotations.NullMarked;
