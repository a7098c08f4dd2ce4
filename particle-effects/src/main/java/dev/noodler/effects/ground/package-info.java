/**
 * The grounds that effects play on. Collision, the walker's feet and the preview's meshes all come
 * from these. Each is immutable, has height 0 at the origin, and answers without allocating.
 */
@NullMarked
package dev.noodler.effects.ground;

import org.jspecify.annotations.NullMarked;
