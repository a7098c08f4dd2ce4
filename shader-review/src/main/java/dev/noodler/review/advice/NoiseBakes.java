package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.preview.bake.Baker;
import dev.noodler.preview.render.Renderer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Advises on noise that an image could stand in for, and bakes it. */
final class NoiseBakes {
  /** A sample has a price in memory that its cycles do not show, so cheaper noise is left alone. */
  private static final double LEAST_CYCLES = 30;

  /** Nodes that are looked at, for each trial. */
  private static final int LOOKED_AT = 3;

  private static final String UV = "uv";
  private static final String TILING = "tiling";

  /** How the image would be read. */
  private enum Way {
    /** At the node's own UV, wherever that goes. */
    TILED,
    /** At the mesh's UV, from 0 to 1. */
    ONCE,
    /** As the first, if the artist accepts the pattern that tiling gives. */
    IF_TILED
  }

  private record Plan(UvFunction function, Way way, List<Range> ranges) {
    String id() {
      return function.node().id();
    }
  }

  private NoiseBakes() {}

  static List<Advice> find(Subject subject) {
    // The slope of a filtered image jumps at each texel, which a bump would show as facets. The
    // output node takes derivatives too, but only to roughen what would sparkle.
    Predicate<Expr> bumps =
        subject.uses.reaching(
            step -> Uses.has(step.value(), Traits.Trait.DERIVES) && !subject.isOutput(step));
    List<Plan> plans =
        subject
            .used()
            .filter(node -> Subject.isNoise(node) || !subject.isBuiltIn(node))
            .filter(
                node -> subject.cycles(node.id()) >= LEAST_CYCLES && !subject.isStaged(node.id()))
            .filter(node -> subject.values(node.id()).stream().noneMatch(bumps))
            .sorted(Comparator.comparingDouble(node -> -subject.cycles(node.id())))
            .limit((long) LOOKED_AT * subject.trials())
            .takeWhile(node -> !Thread.currentThread().isInterrupted())
            .flatMap(node -> plan(subject, node).stream())
            .toList();
    Set<String> bakedWithAnother =
        plans.stream()
            .filter(plan -> !plan.function().ownUv())
            .flatMap(plan -> subject.wires.onlyFor(plan.function().node().node().wires()).stream())
            .collect(Collectors.toSet());
    return plans.stream()
        .filter(plan -> !bakedWithAnother.contains(plan.id()))
        .limit(subject.trials())
        .flatMap(plan -> advise(subject, plan).stream())
        .toList();
  }

  private static Optional<Plan> plan(Subject subject, CheckedNode node) {
    Node same = node.node();
    Optional<UvFunction> whole = UvFunction.of(subject, node, same, false);
    Optional<UvFunction> own =
        UvFunction.hasUvPin(node) ? UvFunction.of(subject, node, same, true) : Optional.empty();
    // A tile is smaller, and holds for any UV. But where that jumps, its mip level would too.
    boolean steady =
        !(same.inputs().get(UV) instanceof Wire wire)
            || Uses.applies(subject.values(wire.node()).stream())
                .allMatch(uv -> subject.program.step(uv).rate() != Rate.PER_PIXEL);
    if ((steady || whole.isEmpty()) && own.filter(UvFunction::tiles).isPresent()) {
      return plan(own.orElseThrow(), Way.TILED);
    }
    if (whole.isPresent()) {
      return plan(whole.get(), whole.get().tiles() ? Way.TILED : Way.ONCE);
    }
    return own.isEmpty() || node.signature().inputIndex(TILING) < 0
        ? Optional.empty()
        : UvFunction.of(subject, node, same.withInput(TILING, new Literal(Json.of(true))), true)
            .filter(UvFunction::tiles)
            .flatMap(tiled -> plan(tiled, Way.IF_TILED));
  }

  private static Optional<Plan> plan(UvFunction function, Way way) {
    return function
        .rangesIfSmooth()
        .map(found -> new Plan(function, way, BakedImage.stored(found)));
  }

  private static Optional<Advice> advise(Subject subject, Plan plan) {
    String name = Words.quoted(plan.id());
    String text =
        switch (plan.way()) {
          case TILED ->
              "It tiles and never changes, so one sample of an image can stand in for it at any UV. That takes memory, and its settings are fixed from then on.";
          case ONCE ->
              "It depends on the UV alone, so one sample of an image can stand in for it. That takes memory, and its settings are fixed from then on. It does not tile: where a mesh's UVs leave 0..1, the image is mirrored.";
          case IF_TILED ->
              "Only its UV changes, but no image covers all the places that it may be read at. Tick its \"tiling\", which changes the pattern and repeats it, and it can be baked.";
        };
    NodeDefinitions nodes = subject.nodes;
    Optional<Remedy> remedy =
        plan.way() == Way.IF_TILED
            ? Optional.empty()
            : Optional.of(
                new Remedy.Bake("Bake it", (renderer, file) -> bake(plan, nodes, renderer, file)));
    return subject
        .saving(rewired(subject.graph, plan, ""))
        .filter(saving -> subject.isWorthIt(saving.fragment()))
        .map(
            saving ->
                new Advice(
                    Advice.Kind.BAKE,
                    List.of(plan.id()),
                    name
                        + (remedy.isPresent() ? " is worth baking" : " could be baked if it tiled"),
                    text,
                    saving,
                    remedy));
  }

  private static Result<Remedy.Edit> bake(
      Plan plan, NodeDefinitions nodes, Renderer renderer, Path material) {
    Baker baker = new Baker(renderer, material, plan.function().graph(), nodes);
    return BakedImage.draw(baker, plan.function(), plan.way() == Way.TILED)
        .in(material)
        .flatMap(
            image -> {
              Plan found = new Plan(plan.function(), plan.way(), image.ranges());
              return NewImages.write(material, plan.id(), image.png())
                  .map(
                      file ->
                          new Remedy.Edit(
                              "Bake " + plan.id(), graph -> rewired(graph, found, file)));
            });
  }

  private static Graph rewired(Graph graph, Plan plan, String file) {
    String id = plan.id();
    UvFunction function = plan.function();
    Node noise = function.node().node();
    String name = ParameterEdits.freshName(graph, id + "Image");
    Sampling.Wrap wrap = plan.way() == Way.ONCE ? Sampling.Wrap.MIRROR : Sampling.Wrap.REPEAT;
    Parameter image =
        Parameter.Texture.of(
                file, new Sampling(Sampling.ColorSpace.LINEAR, wrap, Sampling.Filter.LINEAR))
            .withHelp("Baked from " + noise.type() + " " + noise.inputs() + ".");
    Rewiring edit = new Rewiring(graph.withParameter(name, image));
    boolean scales = BakedImage.needsScaling(plan.ranges());
    String scaled = scales ? edit.add(id + "Range", scaling(plan.ranges()), id) : id;
    Input uv = function.ownUv() ? noise.inputs().get(UV) : null;
    Node texture = uv == null ? Node.of("texture") : Node.of("texture").withInput(UV, uv);
    String sample = edit.add(id + "Baked", texture, scaled);
    String reader = edit.add(name, Node.parameter(name), sample);
    edit.change(sample, node -> node.withInput("texture", Wire.parse(reader)));
    Swizzle all = Swizzle.range(0, function.channels());
    if (scales) {
      edit.change(scaled, node -> node.withInput("a", texel(sample, all)));
    }
    edit.redirect(
        id,
        wire ->
            function
                .channelsOf(wire)
                .map(
                    pick ->
                        !scales
                            ? texel(sample, pick)
                            : pick.equals(all)
                                ? Wire.parse(scaled)
                                : new Wire(scaled, "out", pick.toString()))
                .orElse(wire));
    return edit.done();
  }

  /** Takes texels from 0..1 back to their ranges. */
  private static Node scaling(List<Range> ranges) {
    return Node.of("multiplyAdd")
        .withInput(
            "b",
            Literal.of(ranges.stream().mapToDouble(range -> range.max() - range.min()).toArray()))
        .withInput("c", Literal.of(ranges.stream().mapToDouble(Range::min).toArray()));
  }

  /** By the texture node's own pin for these channels, where it has one. */
  private static Wire texel(String sample, Swizzle channels) {
    String letters =
        channels.components().stream()
            .map(k -> "rgba".substring(k, k + 1))
            .collect(Collectors.joining());
    return letters.length() == 1 || channels.keeps(3) || channels.keeps(4)
        ? new Wire(sample, letters, "")
        : new Wire(sample, "rgba", letters);
  }
}
