/**
 * The editor for Cg files. Colouring, checking and completion run in the background, and an answer
 * about a text that has since changed is dropped.
 */
@NullMarked
package dev.noodler.ui.cg;

import org.jspecify.annotations.NullMarked;
