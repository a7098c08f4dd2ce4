/**
 * Copies of presets that need nothing of the presets any more, and so outlive Noodler's
 * installation. No file of the user's is replaced to make one.
 */
@NullMarked
package dev.noodler.ui.preset;

import org.jspecify.annotations.NullMarked;
