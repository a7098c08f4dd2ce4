/**
 * Finds out what this machine offers. Native code is tried only in child processes, so a driver
 * that crashes or hangs is one more finding.
 */
@NullMarked
package dev.noodler.cli.doctor;

import org.jspecify.annotations.NullMarked;
