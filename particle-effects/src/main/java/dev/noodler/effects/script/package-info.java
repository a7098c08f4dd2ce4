/**
 * Compiles the Cg statements that create and update particles to JVM bytecode, one scalar at a
 * time. Running a script allocates nothing and gives what the evaluator gives. A particle's result
 * depends on no other particle, and a NaN or an infinity is never stored.
 */
@NullMarked
package dev.noodler.effects.script;

import org.jspecify.annotations.NullMarked;
