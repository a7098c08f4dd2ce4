/**
 * The dialog that imports MaterialX. Documents are read and written off the UI thread, and nothing
 * is written before the artist has named a folder.
 */
@NullMarked
package dev.noodler.ui.importing;

import org.jspecify.annotations.NullMarked;
