/**
 * What an export keeps on disk: its folder, which is whole at every moment, and a memo that only
 * saves time. A failure to write is an {@link java.io.UncheckedIOException}.
 */
@NullMarked
package dev.noodler.exchange.store;

import org.jspecify.annotations.NullMarked;
