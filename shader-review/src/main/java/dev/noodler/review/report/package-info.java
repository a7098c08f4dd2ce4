/**
 * Writes a review as a page, as Markdown and as JUnit XML.
 *
 * <p>The same review gives the same bytes. What a user wrote stays text: the page gets it as JSON,
 * and its script makes elements one by one and never parses markup. The page asks for nothing from
 * outside itself, and its content security policy would refuse that.
 */
@NullMarked
package dev.noodler.review.report;

import org.jspecify.annotations.NullMarked;
