/**
 * The export dialog and the live link. Exports run on threads of their own, and all else here is
 * for the UI thread. Unsaved edits reach a folder only while the link is on, and are taken back
 * when it ends.
 */
@NullMarked
package dev.noodler.ui.export;

import org.jspecify.annotations.NullMarked;
