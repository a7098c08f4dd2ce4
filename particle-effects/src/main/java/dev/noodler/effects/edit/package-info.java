/**
 * Edits of effects, as pure functions. Each leaves an effect that can be saved and read back: the
 * emitters' names stay distinct, and every child names an emitter that exists.
 */
@NullMarked
package dev.noodler.effects.edit;

import org.jspecify.annotations.NullMarked;
