/**
 * Draws the diagram and turns the pointer into edits. Gestures change the document or the {@code
 * CanvasState} and never draw; painters read that state and change nothing. A node has no
 * scene-graph objects, and one that is out of sight is not drawn. The graph is painted into tiles,
 * from values that hold all that its picture depends on, and again only where those differ.
 */
@NullMarked
package dev.noodler.ui.canvas;

import org.jspecify.annotations.NullMarked;
