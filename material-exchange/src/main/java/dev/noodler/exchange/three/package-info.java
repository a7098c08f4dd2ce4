/**
 * The target {@code three}: ES modules for three.js. The same runtime, which is in this package's
 * resources, goes into every export; it puts three's GLSL around each program. Users' text reaches
 * JavaScript only as JSON strings, and never as a key.
 */
@NullMarked
package dev.noodler.exchange.three;

import org.jspecify.annotations.NullMarked;
