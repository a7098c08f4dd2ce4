/**
 * What the editor remembers between runs, and where. None of it is needed: a folder that cannot be
 * read or written costs only the memory.
 */
@NullMarked
package dev.noodler.ui.settings;

import org.jspecify.annotations.NullMarked;
