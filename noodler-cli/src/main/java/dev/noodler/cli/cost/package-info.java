/**
 * What {@code noodler cost} prints: tables for people, and JSON and CSV for programs. Each says of
 * every figure whether it is measured or estimated, and keeps the user's names as text.
 */
@NullMarked
package dev.noodler.cli.cost;

import org.jspecify.annotations.NullMarked;
