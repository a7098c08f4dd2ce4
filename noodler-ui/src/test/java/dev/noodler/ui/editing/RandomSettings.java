package dev.noodler.ui.editing;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.ramp.Picked;
import dev.noodler.ui.ramp.Ramp;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Edits the render state, gradients and curves, as the inspector does. */
record RandomSettings(Document document, Random random) {
  Graph blend() {
    Blend blend =
        random.nextBoolean() ? any(Blend.Preset.values()).blend() : new Blend(channel(), channel());
    return document.graph().withState(document.graph().state().withBlend(blend));
  }

  Graph state() {
    RenderState state =
        document
            .graph()
            .state()
            .withCull(any(RenderState.Cull.values()))
            .withDepth(any(RenderState.DepthTest.values()), random.nextBoolean())
            .withAlphaClip(random.nextInt(11) / 10.0);
    return document.graph().withState(state);
  }

  Node ramp() {
    return Node.of(random.nextBoolean() ? "gradientRamp" : "curve");
  }

  Optional<Graph> stops() {
    List<UnaryOperator<Picked>> changes =
        List.of(
            old -> old.added(random.nextDouble()),
            old ->
                old.withValue(
                    Value.generate(old.stop().value().type(), i -> random.nextGaussian())),
            old -> old.withInterpolation(any(Stops.Interpolation.values())),
            Picked::removed,
            Picked::flipped,
            Picked::evened);
    return rampId().map(id -> changed(id, changes.get(random.nextInt(changes.size()))));
  }

  /** Adds a stop and drags it past the others, which is one step. */
  Optional<Graph> dragStop() {
    if (rampId().isEmpty()) {
      Graph graph = document.graph();
      document.adjust(
          "stop",
          Edits.add(graph, Edits.freshId(graph, "ramp", random), ramp(), new Position(0, 0)));
    }
    rampId()
        .ifPresent(
            id -> {
              document.adjust("stop", changed(id, old -> old.added(random.nextDouble())));
              document.adjust("stop", changed(id, old -> old.movedTo(random.nextGaussian())));
              document.settle();
            });
    return Optional.empty();
  }

  private Optional<String> rampId() {
    Graph graph = document.graph();
    List<String> ids =
        graph.nodes().keySet().stream()
            .filter(id -> graph.node(id).flatMap(Ramp::of).isPresent())
            .toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(ids.get(random.nextInt(ids.size())));
  }

  private Graph changed(String id, UnaryOperator<Picked> change) {
    Ramp ramp = document.graph().node(id).flatMap(Ramp::of).orElseThrow();
    Picked after = change.apply(new Picked(ramp, random.nextInt(ramp.stops().stops().size())));
    return Edits.change(document.graph(), id, after.ramp().stops()::writeTo);
  }

  private Blend.Channel channel() {
    return new Blend.Channel(
        any(Blend.Factor.values()), any(Blend.Factor.values()), any(Blend.Equation.values()));
  }

  private <T> T any(T[] values) {
    return values[random.nextInt(values.length)];
  }
}
