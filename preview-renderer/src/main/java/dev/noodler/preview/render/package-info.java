/**
 * Draws shots. {@code Renderer} is the only way in; behind it, a frame first gathers all that it
 * needs, where any failure becomes a diagnostic, and then runs its passes, which only a lack of
 * memory can stop.
 */
@NullMarked
package dev.noodler.preview.render;

import org.jspecify.annotations.NullMarked;
