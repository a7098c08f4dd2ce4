/**
 * What the targets for real engines share. A material that asks for something that its engine
 * cannot supply is refused, by the name of the node that asks; it is never drawn another way.
 */
@NullMarked
package dev.noodler.exchange.engine;

import org.jspecify.annotations.NullMarked;
