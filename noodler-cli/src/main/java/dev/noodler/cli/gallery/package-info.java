/**
 * A library's materials and effects as one Markdown page of pictures. Each is drawn as its own
 * preview settings say. Names and help come from users' files, and reach the page only as text.
 */
@NullMarked
package dev.noodler.cli.gallery;

import org.jspecify.annotations.NullMarked;
