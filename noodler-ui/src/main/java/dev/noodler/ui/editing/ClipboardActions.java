package dev.noodler.ui.editing;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.ImageClips;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Position;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.clipboard.Transfers;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.workspace.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;

/** Cut, copy, paste and duplicate, and images that are dropped on the canvas. */
final class ClipboardActions {
  /** Canvas units from a node to its copy, and from one paste to the next at the same spot. */
  private static final int OFFSET = 30;

  private final Document document;
  private final GraphPane canvas;
  private final Workspace workspace;
  private final Transfers transfers;

  ClipboardActions(Document document, GraphPane canvas, Workspace workspace) {
    this.document = document;
    this.canvas = canvas;
    this.workspace = workspace;
    transfers = new Transfers(document, new Random());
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
      apply(
          "Paste",
          transfers.paste(
              Objects.requireNonNullElse(clipboard.getString(), ""), freeSpot(canvas.pointer())));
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

  /** Samples the images, and opens the materials and Cg files. */
  private void takeFiles(List<File> files, Point2D pixel) {
    List<Path> images = new ArrayList<>();
    for (File file : files) {
      if (ImageClips.isImage(file.getName())) {
        images.add(file.toPath());
      } else if (Stream.of(GraphFiles.EXTENSION, ".cg").anyMatch(file.getName()::endsWith)) {
        workspace.open(file.toPath());
      } else {
        workspace.notify(
            file.getName() + " is no PNG, JPEG, TGA, HDR or EXR image. Export it as one of these.");
      }
    }
    if (!images.isEmpty()) {
      apply("Add Image", transfers.sample(images, freeSpot(pixel)));
      if (document.home().library().isNodeFile(document.home().file())) {
        workspace.notify(
            "A subgraph holds no images, so it got a pin for the material to wire one to.");
      }
    }
  }

  private Position freeSpot(Point2D pixel) {
    Point2D point = canvas.view().toCanvas(pixel);
    Set<Position> taken = new HashSet<>(document.graph().layout().values());
    Set<Integer> columns =
        canvas.chosen().stream()
            .flatMap(id -> Stream.ofNullable(document.graph().layout().get(id)))
            .map(Position::x)
            .collect(Collectors.toSet());
    Position at = new Position((int) point.getX(), (int) point.getY());
    while (taken.contains(at) || columns.contains(at.x())) {
      at = new Position(at.x() + OFFSET, at.y() + OFFSET);
    }
    return at;
  }

  private void apply(String label, Result<Clips.Pasted> outcome) {
    outcome
        .value()
        .ifPresentOrElse(
            pasted -> {
              document.edit(label, pasted.graph());
              document.select(pasted.ids());
              canvas.keepInSight(pasted.ids());
            },
            () -> workspace.notify("Nothing was added: " + outcome.diagnostics().get(0).message()));
  }
}
