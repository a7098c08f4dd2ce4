/** Writes the engine-neutral bundle: a manifest, shaders and textures. */
@NullMarked
package dev.noodler.exchange.bundle;

import org.jspecify.annotations.NullMarked;
