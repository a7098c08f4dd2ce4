/**
 * An open effect at work: its materials compiled, its particles counted, and the commands on its
 * emitters.
 *
 * <p>All compiling and simulating is done off the UI thread, and only after a change.
 */
@NullMarked
package dev.noodler.ui.effect;

import org.jspecify.annotations.NullMarked;
