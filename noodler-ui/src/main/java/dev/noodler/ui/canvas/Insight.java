package dev.noodler.ui.canvas;

import dev.noodler.codegen.shader.Placement;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.probe.Probe;
import dev.noodler.ui.probe.Thumbnails;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the compiler and the preview know of a graph, for the canvas to show. */
public record Insight(
    ObservableValue<Map<String, Placement>> placements,
    Thumbnails thumbnails,
    Probe probe,
    ObservableValue<Boolean> showsThumbnails,
    ObservableValue<Heat> heat) {
  /** With no heat map. */
  public static Insight of(LiveBuild build, ObservableValue<Boolean> showsThumbnails) {
    return of(build, showsThumbnails, new SimpleObjectProperty<>(Heat.OFF));
  }

  public static Insight of(
      LiveBuild build, ObservableValue<Boolean> showsThumbnails, ObservableValue<Heat> heat) {
    return new Insight(
        build.placements(), build.thumbnails(), build.probe(), showsThumbnails, heat);
  }

  /** For a context menu: previewing an output, a wire's source, or a node's first output. */
  List<Command> commandsAt(Spot spot, Diagram diagram) {
    return outputAt(spot, diagram).stream()
        .map(
            output -> {
              Probe.Pin pin = new Probe.Pin(output.node(), output.name());
              boolean shown = probe.pin().getValue().equals(Optional.of(pin));
              return Command.of(
                  shown ? "Stop Previewing" : "Preview in Viewport",
                  () -> probe.toggle(pin.node(), pin.output()));
            })
        .toList();
  }

  private static Optional<PinId> outputAt(Spot spot, Diagram diagram) {
    if (spot instanceof Spot.OnNode on) {
      return diagram.box(on.id()).flatMap(box -> box.face().output("")).map(Pin::id);
    }
    PinId pin = spot instanceof Spot.OnWire on ? on.input() : ((Spot.OnPin) spot).pin();
    return pin.isInput() ? diagram.linkInto(pin).map(link -> link.from().id()) : Optional.of(pin);
  }

  /** Runs something whenever any of it differs. */
  void onChange(Runnable repaint) {
    placements.subscribe(all -> repaint.run());
    probe.pin().subscribe(pin -> repaint.run());
    probe.firstNonFinite().subscribe(node -> repaint.run());
    heat.subscribe(map -> repaint.run());
    thumbnails.onChange(repaint);
  }
}
