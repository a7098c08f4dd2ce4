/**
 * Forms: rows of controls that show an open file, and turn what is done to them into its edits.
 *
 * <p>A form is built again only when it needs other controls, so none is taken from under the
 * pointer.
 */
@NullMarked
package dev.noodler.ui.form;

import org.jspecify.annotations.NullMarked;
