/**
 * What the canvas and the viewport tell each other about a document's values. These are plain
 * models, for the UI thread only; none of them draws, and none is part of the document.
 */
@NullMarked
package dev.noodler.ui.probe;

import org.jspecify.annotations.NullMarked;
