/** Lays graphs out for a cost review as the editor would open them. It needs no display. */
@NullMarked
package dev.noodler.ui.sketch;

import org.jspecify.annotations.NullMarked;
