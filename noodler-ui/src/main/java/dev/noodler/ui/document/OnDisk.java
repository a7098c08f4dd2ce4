package dev.noodler.ui.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.List;

/** How an open file stands to what other programs have done to it. */
public sealed interface OnDisk {
  /** Whether closing the open copy would lose anything. */
  default boolean leavesUnsaved(boolean modified) {
    return modified || this instanceof Unreadable;
  }

  /** The file is as it was loaded or saved, or the artist has chosen to go on regardless. */
  record InStep() implements OnDisk {}

  /** The file has changed, and so has the open copy. */
  record Diverged() implements OnDisk {}

  /** The file is gone or damaged, so the open copy may be the only good one. */
  record Unreadable(List<Diagnostic> why) implements OnDisk {}
}
