/**
 * Keeps what is open in step with the disk. The system tells of changes, so nothing polls, and
 * folders and libraries are read off the UI thread.
 */
@NullMarked
package dev.noodler.ui.watch;

import org.jspecify.annotations.NullMarked;
