/**
 * The pane under an effect's viewport: its emitters, when each has particles, and their scripts.
 */
@NullMarked
package dev.noodler.ui.timeline;

import org.jspecify.annotations.NullMarked;
