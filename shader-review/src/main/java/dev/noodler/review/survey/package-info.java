/**
 * The costs of whole libraries: materials, instances, and what effects draw. One that is broken
 * costs only its own figures. A material is not even compiled while nothing that it is made from
 * changes.
 */
@NullMarked
package dev.noodler.review.survey;

import org.jspecify.annotations.NullMarked;
