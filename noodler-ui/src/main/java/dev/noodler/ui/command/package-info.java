/**
 * What menus, the toolbar and shortcuts can do. A pane declares its own commands, and the window
 * shows those of the tab in front.
 */
@NullMarked
package dev.noodler.ui.command;

import org.jspecify.annotations.NullMarked;
