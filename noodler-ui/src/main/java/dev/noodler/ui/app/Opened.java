package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.recovery.Draft;
import java.nio.file.Path;
import java.util.Optional;

/** A file that has been read, off the UI thread, and is ready for its tab. */
sealed interface Opened {
  record Graphical(Document document) implements Opened {}

  record Animated(EffectDocument document) implements Opened {}

  record Textual(Path file, String text, Optional<Draft> draft) implements Opened {}

  static Result<Opened> load(Path file) {
    if (FileKind.isEffect(file)) {
      return EffectDocument.load(file).map(Animated::new);
    }

    return FileKind.isCg(file)
        ? TextFiles.read(file)
            .map(text -> new Textual(TexturePaths.withRealFolder(file), text, Optional.empty()))
        : Documents.load(file).map(Graphical::new);
  }

  static Result<Opened> recover(Draft draft) {
    if (FileKind.isEffect(draft.file())) {
      return EffectDocument.recover(draft).map(Animated::new);
    }

    return FileKind.isCg(draft.file())
        ? Result.of(
            new Textual(
                draft.file(), TextFiles.read(draft.file()).value().orElse(""), Optional.of(draft)))
        : Documents.recover(draft).map(Graphical::new);
  }
}
