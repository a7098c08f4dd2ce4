/**
 * Places nodes: each comment frame by itself, and then the frames and the loose nodes together, so
 * that frames cannot overlap. The same graph gets the same places on every machine. Nothing here
 * loads JavaFX, since the command line uses it too.
 */
@NullMarked
package dev.noodler.ui.layout;

import org.jspecify.annotations.NullMarked;
