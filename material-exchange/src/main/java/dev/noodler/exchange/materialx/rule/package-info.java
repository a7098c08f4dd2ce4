/**
 * The mapping from MaterialX's nodes to ours, as data: the {@code .rules} resources and their
 * parser. {@code language.md} beside those describes the language.
 */
@NullMarked
package dev.noodler.exchange.materialx.rule;

import org.jspecify.annotations.NullMarked;
