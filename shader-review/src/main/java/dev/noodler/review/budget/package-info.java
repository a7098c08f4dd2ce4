/**
 * The limits in a library's {@code noodler.json}, and whether figures keep to them. Each limit is
 * settled alone: a tag's wins over a folder's, a deeper folder's over an outer one's, and any over
 * the default. Among a material's tags the strictest wins.
 */
@NullMarked
package dev.noodler.review.budget;

import org.jspecify.annotations.NullMarked;
