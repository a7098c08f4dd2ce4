/**
 * A checked graph to a program. Nodes are lowered on demand from the output, so what no pixel needs
 * is never built. For the preview, constants can be read from uniforms instead.
 */
@NullMarked
package dev.noodler.codegen.lower;

import org.jspecify.annotations.NullMarked;
