/**
 * The child process that runs the SPIR-V compiler and Mesa's compiler for AMD chips, and what is
 * said to it. A driver aborts on what it does not like, so only {@code Request}, {@code Answer} and
 * {@code Greeting} may be used in any other process: they load no native code.
 */
@NullMarked
package dev.noodler.review.driver;

import org.jspecify.annotations.NullMarked;
