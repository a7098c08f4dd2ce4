/**
 * Reads and writes {@code .effect} files. Writing is canonical, so equal effects give equal bytes,
 * and what is read and not understood is written back. One pass finds every fault of a file.
 */
@NullMarked
package dev.noodler.effects.file;

import org.jspecify.annotations.NullMarked;
