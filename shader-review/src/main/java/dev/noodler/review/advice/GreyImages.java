package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Advises on images of which one channel each is read at one place, so that one image would do. */
final class GreyImages {
  private static final String CHANNELS = "rgba";

  /** Alpha is left free: it has no sRGB curve, and many tools clear the colour where it is 0. */
  private static final int ROOM = 3;

  /** A texture node that is the only reader of its image, and gives one channel of it. */
  private record Grey(String node, String parameter, Parameter.Texture image, int channel) {}

  private record Reading(Sampling sampling, Expr where) {}

  private GreyImages() {}

  static List<Advice> find(Subject subject) {
    Map<String, Long> reads =
        subject
            .used()
            .filter(node -> node.node().parameterName().isPresent())
            .collect(
                Collectors.groupingBy(
                    node -> node.node().parameterName().orElseThrow(),
                    Collectors.summingLong(node -> subject.wires.from(node.id()).size())));
    Map<Reading, Map<String, Grey>> groups = new LinkedHashMap<>();
    for (CheckedNode node : subject.used().toList()) {
      Grey grey = grey(subject, node).orElse(null);
      if (grey != null
          && reads.getOrDefault(grey.parameter(), 0L) == 1
          && subject.values(node.id()).get(0) instanceof Apply sample
          && sample.is(Op.SAMPLE)
          && subject.uses.isLive(sample)) {
        groups
            .computeIfAbsent(
                new Reading(grey.image().sampling(), sample.operand(1)),
                key -> new LinkedHashMap<>())
            .putIfAbsent(grey.image().path(), grey);
      }
    }
    return groups.values().stream()
        .filter(group -> group.size() > 1)
        .limit(subject.trials())
        .flatMap(group -> advise(subject, group.values().stream().limit(ROOM).toList()).stream())
        .toList();
  }

  private static Optional<Grey> grey(Subject subject, CheckedNode node) {
    if (!node.node().type().equals("texture")
        || !(node.node().inputs().get("texture") instanceof Wire source)) {
      return Optional.empty();
    }
    Set<Integer> channels =
        subject.wires.from(node.id()).stream()
            .map(reader -> channel(reader.wire()))
            .collect(Collectors.toSet());
    String name = subject.graph.node(source.node()).flatMap(Node::parameterName).orElse("");
    return channels.size() == 1
            && !channels.contains(-1)
            && subject.graph.parameters().get(name) instanceof Parameter.Texture image
            && !image.path().isEmpty()
        ? Optional.of(new Grey(node.id(), name, image, channels.iterator().next()))
        : Optional.empty();
  }

  /** The one channel that a wire from a texture node carries, or -1. */
  private static int channel(Wire wire) {
    if (wire.pin().length() == 1) {
      return CHANNELS.indexOf(wire.pin());
    }
    return Swizzle.parse(wire.swizzle())
        .filter(swizzle -> Set.copyOf(swizzle.components()).size() == 1)
        .map(swizzle -> swizzle.get(0))
        .orElse(-1);
  }

  private static Optional<Advice> advise(Subject subject, List<Grey> greys) {
    List<String> names = greys.stream().map(Grey::parameter).toList();
    return subject
        .saving(packed(subject.graph, greys, ""))
        .map(
            saving ->
                new Advice(
                    Advice.Kind.DUPLICATE_SAMPLE,
                    greys.stream().map(Grey::node).toList(),
                    Words.list(names) + " could share one image",
                    "Only one channel of each is read, and at the same place. As the channels of one image they take one sample and one parameter. They must be of one size, and an instance can then only replace them together.",
                    new Saving.Samples(greys.size() - 1, saving),
                    Optional.of(
                        new Remedy.Bake(
                            "Pack them", (renderer, material) -> pack(greys, material)))));
  }

  private static Result<Remedy.Edit> pack(List<Grey> greys, Path material) {
    Sampling.ColorSpace space = greys.get(0).image().sampling().colorSpace();
    List<NewImages.Channel> channels = new ArrayList<>();
    for (Grey grey : greys) {
      Result<LinearImage> image =
          Images.load(AssetPaths.resolveSibling(material, grey.image().path()), space);
      if (!image.isOk()) {
        return Result.failure(image.diagnostics());
      }
      channels.add(new NewImages.Channel(grey.image().path(), image.orElseThrow(), grey.channel()));
    }
    return NewImages.packed(channels, space)
        .in(material)
        .flatMap(png -> NewImages.write(material, "packed", png))
        .map(file -> new Remedy.Edit("Pack images", graph -> packed(graph, greys, file)));
  }

  private static Graph packed(Graph graph, List<Grey> greys, String file) {
    String name = ParameterEdits.freshName(graph, "packed");
    Grey first = greys.get(0);
    Parameter image =
        Parameter.Texture.of(file, first.image().sampling())
            .withGroup(first.image().group())
            .withHelp(
                "From red on: " + Words.list(greys.stream().map(Grey::parameter).toList()) + ".");
    Rewiring edit = new Rewiring(graph.withParameter(name, image));
    Wire source = (Wire) Objects.requireNonNull(edit.node(first.node()).inputs().get("texture"));
    String reader = edit.add(name, Node.parameter(name), source.node());
    edit.change(first.node(), node -> node.withInput("texture", Wire.parse(reader)));
    for (int i = 0; i < greys.size(); i++) {
      Grey grey = greys.get(i);
      String letter = CHANNELS.substring(i, i + 1);
      // A node that leads nowhere may read other channels, and keeps its own image.
      edit.redirect(
          grey.node(),
          wire ->
              channel(wire) != grey.channel()
                  ? wire
                  : wire.swizzle().length() > 1
                      ? new Wire(first.node(), CHANNELS, letter.repeat(wire.swizzle().length()))
                      : new Wire(first.node(), letter, ""));
    }
    return edit.done();
  }
}
