/**
 * Imports MaterialX: {@code document} reads it, {@code translate} follows its connections, {@code
 * rule} says what each node becomes, and {@code draft} builds the graph.
 */
@NullMarked
package dev.noodler.exchange.materialx;

import org.jspecify.annotations.NullMarked;
