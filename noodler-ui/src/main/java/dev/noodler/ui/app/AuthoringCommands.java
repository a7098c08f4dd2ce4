package dev.noodler.ui.app;

import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.canvas.Spot;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.inspector.Promotions;
import dev.noodler.ui.workspace.Workspace;
import java.util.Optional;
import java.util.stream.Stream;

/** Offers promotion and the way to a node's source in the canvas's menus. */
final class AuthoringCommands {
  private AuthoringCommands() {}

  static void install(Document document, GraphPane canvas, Workspace workspace) {
    canvas.addContextCommands(
        spot -> at(spot, document, workspace).flatMap(Optional::stream).toList());
  }

  private static Stream<Optional<Command>> at(Spot spot, Document document, Workspace workspace) {
    if (spot instanceof Spot.OnNode node) {
      return Stream.of(
          // A library's own node has Open Definition.
          Sources.of(document, node.id())
              .filter(Sources::isBuiltIn)
              .flatMap(place -> Sources.command(document, node.id(), workspace)),
          Promotions.demote(document, node.id(), workspace));
    }
    return spot instanceof Spot.OnPin on && on.pin().isInput()
        ? Stream.of(Promotions.promote(document, on.pin().node(), on.pin().name()))
        : Stream.empty();
  }
}
