package dev.noodler.ui.editing;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.clipboard.Clip;
import dev.noodler.ui.clipboard.Transfers;
import dev.noodler.ui.document.Definitions;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.layout.Clearing;
import dev.noodler.ui.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;

/** Cut, copy, paste and duplicate, and files that are dropped on the canvas. */
final class ClipboardActions {
  /** Canvas units from a node to its copy, before that steps aside. */
  private static final int OFFSET = 30;

  private final Document document;
  private final GraphPane canvas;
  private final Threads threads;
  private final Workspace workspace;
  private final Transfers transfers;

  ClipboardActions(Document document, GraphPane canvas, Threads threads, Workspace workspace) {
    this.threads = threads;
    this.document = document;
    this.canvas = canvas;
    this.workspace = workspace;
    transfers = new Transfers(document, new Random());
    canvas.setOnFile((file, pixel) -> takeFiles(List.of(file.toFile()), pixel));
    canvas.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
            event.consume();
          }
        });
    canvas.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          event.consume();
          takeFiles(files, new Point2D(event.getX(), event.getY()));
        });
  }

  void copy() {
    Clipboard.getSystemClipboard()
        .setContent(Map.of(DataFormat.PLAIN_TEXT, transfers.copy(canvas.chosen())));
  }

  void cut() {
    copy();
    document.edit("Cut", Edits.remove(document.graph(), canvas.chosen()));
  }

  void paste() {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    if (clipboard.hasFiles()) {
      takeFiles(clipboard.getFiles(), canvas.pointer());
    } else {
      Result<Clip> clip = Clip.parse(Objects.requireNonNullElse(clipboard.getString(), ""));
      if (clip.isOk()) {
        paste(clip.orElseThrow(), spot(canvas.pointer()));
      } else {
        apply("Paste", Result.failure(clip.diagnostics()));
      }
    }
  }

  void duplicate() {
    Set<String> ids = canvas.chosen();
    Position corner =
        Clips.corner(
            ids.stream()
                .flatMap(id -> Stream.ofNullable(document.graph().layout().get(id)))
                .toList());
    apply(
        "Duplicate",
        transfers.duplicate(ids, new Position(corner.x() + OFFSET, corner.y() + OFFSET)));
  }

  private void paste(Clip clip, Position at) {
    Home home = document.home();
    if (clip.isReadyFor(home)) {
      apply("Paste", transfers.paste(clip, at));
      return;
    }
    threads
        .worker()
        .execute(
            () -> {
              Clip.Delivery delivery = clip.deliverTo(home);
              threads.ui().execute(() -> receive(delivery, home, at));
            });
  }

  private void receive(Clip.Delivery delivery, Home asked, Position at) {
    delivery
        .library()
        .filter(any -> document.home().file().equals(asked.file()))
        .ifPresent(document::reloadLibrary);
    if (!delivery.news().isEmpty()) {
      workspace.notify(delivery.news());
    }
    apply("Paste", transfers.paste(delivery.clip(), at));
  }

  /** Samples the images, adds a node of each of the library's node files, and opens the rest. */
  private void takeFiles(List<File> files, Point2D pixel) {
    List<Path> images = new ArrayList<>();
    for (File file : files) {
      if (ImageClips.isImage(file.getName())) {
        images.add(file.toPath());
      } else if (FileKind.isCg(file.toPath())
          || FileKind.isEffect(file.toPath())
          || MaterialX.isDocument(file.toPath())
          || Folders.hasExtension(file.getName(), GraphFiles.EXTENSION)) {
        addOrOpen(TexturePaths.withRealFolder(file.toPath()), pixel);
      } else {
        workspace.notify(
            file.getName()
                + " is no "
                + ImageFormat.names()
                + " image. Export it as one of these.");
      }
    }
    if (!images.isEmpty()) {
      apply("Add Image", transfers.sample(images, spot(pixel)));
      if (document.home().library().isNodeFile(document.home().file())) {
        workspace.notify(
            "A subgraph holds no images, so it got a pin for the material to wire one to.");
      }
    }
  }

  private void addOrOpen(Path file, Point2D pixel) {
    List<String> types = Definitions.in(document.home().library(), file);
    if (types.size() == 1 && !file.equals(document.home().file())) {
      canvas.addNode(types.get(0), Optional.of(canvas.localToScreen(pixel)));
    } else {
      workspace.open(file);
    }
  }

  private Position spot(Point2D pixel) {
    Point2D point = canvas.view().toCanvas(pixel);
    return new Position((int) point.getX(), (int) point.getY());
  }

  private void apply(String label, Result<Clips.Pasted> outcome) {
    outcome
        .value()
        .ifPresentOrElse(
            pasted -> {
              document.settle();
              document.adjust(label, pasted.graph());
              document.adjust(
                  label, Clearing.clear(pasted.graph(), canvas.diagram(), pasted.ids()));
              document.settle();
              document.select(pasted.ids());
              canvas.keepInSight(pasted.ids());
            },
            () -> workspace.notify("Nothing was added: " + outcome.diagnostics().get(0).message()));
  }
}
