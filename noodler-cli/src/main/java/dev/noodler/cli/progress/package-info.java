/** Tells the user how a long command is getting on, on standard error and never in its result. */
@NullMarked
package dev.noodler.cli.progress;

import org.jspecify.annotations.NullMarked;
