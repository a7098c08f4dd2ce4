/**
 * Effects, as immutable values. Every setting is a {@link dev.noodler.effects.model.Key}, which
 * gives its name, default, limits and help to the file format, the editor and the simulation alike.
 * A value is always within its key's limits, so whatever can be built can be saved and read back.
 */
@NullMarked
package dev.noodler.effects.model;

import org.jspecify.annotations.NullMarked;
