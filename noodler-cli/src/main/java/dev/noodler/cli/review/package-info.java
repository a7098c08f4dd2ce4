/**
 * Gives a review what its module cannot make: the editor's layout of each graph, and thumbnails
 * staged as the other commands stage them. Neither needs a display.
 */
@NullMarked
package dev.noodler.cli.review;

import org.jspecify.annotations.NullMarked;
