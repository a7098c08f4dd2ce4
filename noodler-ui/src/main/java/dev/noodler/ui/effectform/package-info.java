/**
 * The inspector of an effect. Its rows are made from the keys of the model, so a new key has its
 * row.
 */
@NullMarked
package dev.noodler.ui.effectform;

import org.jspecify.annotations.NullMarked;
