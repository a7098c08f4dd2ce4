/**
 * The files that are open, and the strips above the canvas that show them. Nothing here asks before
 * it closes a tab: the window does.
 */
@NullMarked
package dev.noodler.ui.tabs;

import org.jspecify.annotations.NullMarked;
