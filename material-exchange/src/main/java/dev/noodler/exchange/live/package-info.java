/**
 * Keeps an export in step with a library while it is edited, on disk or in an editor. The game
 * learns of changes from the folder alone, so nothing here knows of a game.
 */
@NullMarked
package dev.noodler.exchange.live;

import org.jspecify.annotations.NullMarked;
