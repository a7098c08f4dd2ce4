package dev.noodler.ui.app;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.file.Folders;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.importing.ImportDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Ties the import dialog to the window's menu, its library, and whatever is dropped on it. */
final class ImportDesk implements ImportDialog.Host {
  private final Desk desk;
  private final Profile profile;
  private final Choosers choosers;
  private final Prompts prompts;
  private Optional<Path> lastSource = Optional.empty();

  ImportDesk(Desk desk, Profile profile, Choosers choosers, Prompts prompts) {
    this.desk = desk;
    this.profile = profile;
    this.choosers = choosers;
    this.prompts = prompts;
    desk.onMaterialX(document -> offer(List.of(document)));
    prompts.addEventFilter(DragEvent.ANY, this::catchDocuments);
  }

  Command command() {
    Supplier<Path> from = () -> lastSource.or(this::library).orElse(Path.of("").toAbsolutePath());
    return Command.of("Import MaterialX…", () -> offer(choosers.documentsToImport(from.get())))
        .withKeys("Shortcut+Shift+I")
        .withIcon(MaterialDesignI.IMPORT);
  }

  /** Asks where documents go: into the open library, or with none into a new folder beside them. */
  private void offer(List<Path> documents) {
    if (!documents.isEmpty()) {
      Path first = documents.get(0).toAbsolutePath().normalize();
      lastSource = Optional.ofNullable(first.getParent());
      Path suggestion = library().orElse(first.resolveSibling(Folders.stem(first)));
      ImportDialog.show(documents, suggestion, prompts, this);
    }
  }

  private Optional<Path> library() {
    return profile.memory().library().getValue();
  }

  /** Files that come with a document are taken for its images, which the import finds by itself. */
  private void catchDocuments(DragEvent event) {
    boolean dropped = event.getEventType() == DragEvent.DRAG_DROPPED;
    if (!(dropped || event.getEventType() == DragEvent.DRAG_OVER) || prompts.isAsking()) {
      return;
    }
    List<Path> documents =
        event.getDragboard().getFiles().stream()
            .map(File::toPath)
            .filter(MaterialX::isDocument)
            .toList();
    if (!documents.isEmpty()) {
      event.consume();
      if (dropped) {
        event.setDropCompleted(true);
        offer(documents);
      } else {
        event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
      }
    }
  }

  @Override
  public Optional<Path> chooseFolder(Path from) {
    return choosers.library(from);
  }

  @Override
  public <T> void inBackground(Supplier<T> work, Consumer<T> next) {
    profile.workers().read(work, next);
  }

  @Override
  public void imported(Path folder, List<Path> materials) {
    desk.changedOnDisk(TexturePaths.real(folder));
    desk.open(materials.get(0));
  }

  @Override
  public void notify(String message) {
    desk.notify(message);
  }
}
