/**
 * Turns built materials and effects into shots, for the editor and the commands. It needs no
 * display.
 */
@NullMarked
package dev.noodler.ui.shot;

import org.jspecify.annotations.NullMarked;
