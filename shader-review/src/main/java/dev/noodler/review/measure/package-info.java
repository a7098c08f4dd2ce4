/**
 * What Mesa's compiler for AMD chips says that a shader costs; it needs no GPU. The driver runs in
 * a child process, whose crash or hang costs one shader's figures. Figures compare only within one
 * chip and one version of the driver, so each carries both.
 */
@NullMarked
package dev.noodler.review.measure;

import org.jspecify.annotations.NullMarked;
