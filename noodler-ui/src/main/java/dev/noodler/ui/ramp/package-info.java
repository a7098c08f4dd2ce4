/**
 * The stops of a gradient or the keys of a curve, as the editor draws and changes them. These are
 * plain values, which need no display.
 */
@NullMarked
package dev.noodler.ui.ramp;

import org.jspecify.annotations.NullMarked;
