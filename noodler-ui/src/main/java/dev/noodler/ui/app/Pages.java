package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.cg.CgPage;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;

/** Makes the editor for a file that is no graph. */
final class Pages {
  private Pages() {}

  /** A page for a Cg file whose text has been read. */
  static Result<Page> open(Path file, String text, Workspace workspace, Threads threads) {
    return Result.of(new CgPage(file, text, workspace, threads));
  }
}
