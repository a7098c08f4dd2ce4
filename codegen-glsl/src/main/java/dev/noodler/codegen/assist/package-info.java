/**
 * What an editor can offer at a place in Cg text. It works from tokens alone, since text that is
 * being typed seldom parses.
 */
@NullMarked
package dev.noodler.codegen.assist;

import org.jspecify.annotations.NullMarked;
