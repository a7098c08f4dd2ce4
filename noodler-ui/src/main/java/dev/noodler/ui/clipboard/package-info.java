/**
 * Nodes as text, and images as nodes: what comes into a graph from outside it. The text is a {@code
 * .noodle} file, so it can go between windows, through a chat, or be taken from a file.
 */
@NullMarked
package dev.noodler.ui.clipboard;

import org.jspecify.annotations.NullMarked;
