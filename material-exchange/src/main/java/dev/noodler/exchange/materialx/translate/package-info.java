/**
 * Follows the connections of a document from each thing that it offers, writing out node graphs and
 * definitions, and applies a rule to each node. No walk uses the call stack for its depth.
 */
@NullMarked
package dev.noodler.exchange.materialx.translate;

import org.jspecify.annotations.NullMarked;
