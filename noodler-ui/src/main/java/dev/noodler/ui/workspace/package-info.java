/** What a pane may ask of the window that holds it. Everything here is for the UI thread. */
@NullMarked
package dev.noodler.ui.workspace;

import org.jspecify.annotations.NullMarked;
