/**
 * The commands that change a graph from its canvas: the clipboard, arranging, portals and
 * subgraphs, in the menu bar and in context menus. Each is one undo step, and a refusal says why.
 */
@NullMarked
package dev.noodler.ui.editing;

import org.jspecify.annotations.NullMarked;
