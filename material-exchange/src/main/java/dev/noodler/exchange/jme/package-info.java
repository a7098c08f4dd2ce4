/**
 * The target {@code jme}: material definitions and materials for stock jMonkeyEngine. A material's
 * code lies whole between shader libraries that supply Noodler's interface from the engine's. The
 * engine's file formats have no escapes, so only identifiers and numbers are written into them.
 */
@NullMarked
package dev.noodler.exchange.jme;

import org.jspecify.annotations.NullMarked;
