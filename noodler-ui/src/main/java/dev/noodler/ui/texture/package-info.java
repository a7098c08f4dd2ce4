/** Choosing among a library's images. Folders and images are read off the UI thread. */
@NullMarked
package dev.noodler.ui.texture;

import org.jspecify.annotations.NullMarked;
