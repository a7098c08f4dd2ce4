/**
 * Moves an effect's particles. The step is fixed and every random number comes from the effect's
 * seed, so a time gives the same particles however it was reached. Particles are columns of floats,
 * and a step allocates only when a column must grow. Lengths are the effect's own until they are
 * written out, which is where its scale applies.
 */
@NullMarked
package dev.noodler.effects.simulation;

import org.jspecify.annotations.NullMarked;
