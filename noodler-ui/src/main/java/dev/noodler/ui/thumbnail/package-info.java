/**
 * Draws the small pictures of nodes and files. They have a thread and an OpenGL context of their
 * own, since a driver's compile cannot be interrupted, and they give way to the viewport.
 */
@NullMarked
package dev.noodler.ui.thumbnail;

import org.jspecify.annotations.NullMarked;
