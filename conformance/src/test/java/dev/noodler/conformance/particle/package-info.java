/** Materials compiled for particles: their frames, their layouts and their projection. */
@NullMarked
package dev.noodler.conformance.particle;

import org.jspecify.annotations.NullMarked;
