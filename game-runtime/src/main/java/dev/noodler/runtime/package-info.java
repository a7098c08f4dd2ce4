/**
 * Draws the materials of an exported bundle in a game that has its own OpenGL 3.3 context. Start at
 * {@link dev.noodler.runtime.Bundle}.
 *
 * <p>What is public here is API, and is kept working. The package uses no other part of Noodler.
 * Every call belongs on the context's thread. A reload never makes a call throw that did not throw
 * before.
 */
@NullMarked
package dev.noodler.runtime;

import org.jspecify.annotations.NullMarked;
