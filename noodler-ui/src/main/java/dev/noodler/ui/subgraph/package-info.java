/**
 * Makes subgraph files of selections, finds them, and keeps their users' wires when their pins
 * change. No file is ever overwritten, and the disk is only touched on the worker thread.
 */
@NullMarked
package dev.noodler.ui.subgraph;

import org.jspecify.annotations.NullMarked;
