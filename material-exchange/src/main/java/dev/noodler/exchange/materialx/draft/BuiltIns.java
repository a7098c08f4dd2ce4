package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Draft.Label;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Space;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The functions of formulas whose names start with {@code $}. */
final class BuiltIns {
  private final Draft draft;
  private final Shapes shapes;

  BuiltIns(Draft draft, Shapes shapes) {
    this.draft = draft;
    this.shapes = shapes;
  }

  Signal call(Label label, String name, List<Signal> arguments) {
    Signal first = arguments.get(0);
    return switch (name) {
      case "width" -> Numbers.of(first.numbers().type().size());
      case "resize" ->
          shapes.resized(
              label, first.numbers(), Types.numeric(arguments.get(1).text()).orElseThrow());
      case "channels" -> shapes.channels(label, first.numbers(), arguments.get(1).text());
      case "usual" -> draft.usualValue(first.numbers());
      case "known" -> Numbers.of(first.numbers().constant().isPresent());
      case "inWorld" ->
          Numbers.of(
              first.numbers().geometry() != null
                  && first.numbers().geometry().space() == Space.WORLD);
      case "has" -> Numbers.of(first.fields().find(arguments.get(1).text()).isPresent());
      case "among" -> Numbers.of(arguments.subList(1, arguments.size()).contains(first));
      case "imageRead" -> imageRead(first.numbers());
      case "same" -> Numbers.of(same(first.numbers(), arguments.get(1).numbers()));
      case "blend" -> blended(label, first, arguments.get(1), arguments.get(2).numbers());
      case "without" -> without(first.fields(), arguments.subList(1, arguments.size()));
      case "merge" -> merged(arguments);
      case "sampler" -> sampler(first.fields(), arguments.subList(1, 4));
      default -> throw new IllegalStateException("No function $" + name);
    };
  }

  private Signal imageRead(Numbers signal) {
    if (!(signal.input() instanceof Wire wire)) {
      return Signal.Fields.NONE;
    }
    // The pins of a texture node are named after their channels.
    String channels =
        wire.pin().length() == 1 || wire.swizzle().isEmpty() ? wire.pin() : wire.swizzle();
    return draft
        .inputsOf(wire.node(), "texture")
        .map(
            pins ->
                new Signal.Fields(
                    Map.of(
                        "sampler",
                        Objects.requireNonNull(pins.get("texture")),
                        "uv",
                        Objects.requireNonNull(pins.get("uv")),
                        "channels",
                        new Signal.Text(channels))))
        .orElse(Signal.Fields.NONE);
  }

  private static boolean same(Numbers a, Numbers b) {
    return a.input().equals(b.input()) || fills(a, b) || fills(b, a);
  }

  private static boolean fills(Numbers scalar, Numbers vector) {
    return scalar.constant().filter(x -> x.type().size() == 1 && vector.is(x.get(0))).isPresent();
  }

  private Signal blended(Label label, Signal a, Signal b, Numbers t) {
    if (t.is(0) || t.is(1)) {
      return t.is(0) ? a : b;
    }
    if (a instanceof Signal.Fields fields) {
      Map<String, Signal> all = new TreeMap<>(fields.all());
      new TreeMap<>(b.fields().all())
          .forEach(
              (name, value) -> all.merge(name, value, (x, y) -> blended(label.step(), x, y, t)));
      return new Signal.Fields(all);
    }
    if (same(a.numbers(), b.numbers())) {
      return a;
    }
    return a.numbers().is(0) && b.numbers().is(1) && b.numbers().type().size() == 1
        ? t
        : shapes.node(label, Node.of("lerp"), Map.of("a", a.numbers(), "b", b.numbers(), "t", t));
  }

  private static Signal without(Signal.Fields fields, List<Signal> names) {
    Map<String, Signal> rest = new LinkedHashMap<>(fields.all());
    names.forEach(name -> rest.remove(name.text()));
    return new Signal.Fields(rest);
  }

  private static Signal merged(List<Signal> bundles) {
    Map<String, Signal> all = new LinkedHashMap<>();
    bundles.forEach(bundle -> all.putAll(bundle.fields().all()));
    return new Signal.Fields(all);
  }

  private Signal sampler(Signal.Fields file, List<Signal> words) {
    Sampling sampling =
        new Sampling(
            Keywords.parse(Sampling.ColorSpace.class, words.get(0).text()).orElseThrow(),
            Keywords.parse(Sampling.Wrap.class, words.get(1).text()).orElseThrow(),
            Keywords.parse(Sampling.Filter.class, words.get(2).text()).orElseThrow());
    return draft.texture(
        file.get("name").text(), Parameter.Texture.of(file.get("path").text(), sampling));
  }
}
