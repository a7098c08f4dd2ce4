/**
 * The panes at the left: the files and images of the open library and the presets, and the nodes
 * that can be added. Folders are read off the UI thread, and only what is in sight has a place in
 * the scene.
 */
@NullMarked
package dev.noodler.ui.browser;

import org.jspecify.annotations.NullMarked;
