/**
 * Turns a node's output into an image file. A texel holds the node's value at its UV, as the
 * preview's own shaders compute it, with no lighting and no tone mapping. Only the nodes that feed
 * the output are compiled, so the rest of the graph may be broken or missing.
 */
@NullMarked
package dev.noodler.preview.bake;

import org.jspecify.annotations.NullMarked;
