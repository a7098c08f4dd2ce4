/**
 * What to draw, as immutable values, and how a material's file spells them. Nothing here loads
 * OpenGL, an image or a mesh, so the CPU evaluator can take its engine values from the same place
 * as the renderer.
 */
@NullMarked
package dev.noodler.preview.scene;

import org.jspecify.annotations.NullMarked;
