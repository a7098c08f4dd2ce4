/**
 * The window's furniture: docks, menus, the toolbar, prompts and themes. None of it knows what a
 * material is.
 */
@NullMarked
package dev.noodler.ui.chrome;

import org.jspecify.annotations.NullMarked;
