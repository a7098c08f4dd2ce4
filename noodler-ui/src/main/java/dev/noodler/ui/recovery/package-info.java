/**
 * Copies of unsaved work that outlive a killed editor. An editor holds a lock for as long as it has
 * copies, and the system lets go of it when the editor dies: only then may another take them.
 */
@NullMarked
package dev.noodler.ui.recovery;

import org.jspecify.annotations.NullMarked;
