/**
 * A small game that draws only with exported materials, through game-runtime. {@code Game} is the
 * part to copy; the rest is what any engine has. Objects on the GPU live until the window closes.
 */
@NullMarked
package dev.noodler.game;

import org.jspecify.annotations.NullMarked;
