/** A scene in stock jMonkeyEngine whose materials all come from {@code noodler export}. */
@NullMarked
package dev.noodler.examples.jme;

import org.jspecify.annotations.NullMarked;
