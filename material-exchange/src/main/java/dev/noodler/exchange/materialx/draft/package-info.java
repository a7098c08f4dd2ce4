/**
 * Builds a graph by applying rules. MaterialX has no spaces, so what one of its nodes hands to the
 * next is plain numbers; and it has no integers here, only whole floats.
 */
@NullMarked
package dev.noodler.exchange.materialx.draft;

import org.jspecify.annotations.NullMarked;
