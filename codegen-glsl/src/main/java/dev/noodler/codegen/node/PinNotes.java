package dev.noodler.codegen.node;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the help of a pin says about it: {@code [world point, 0..10, default position] Help.} */
final class PinNotes {
  String help = "";
  @Nullable Range range;
  @Nullable Geometry geometry;
  @Nullable Space plainSpace;
  @Nullable Fallback fallback;
  private boolean color;
  private InputPin.Visibility visibility = InputPin.Visibility.SHOWN;
  private List<String> choices = List.of();
  private String feeds = "";

  PinNotes(
      DocComment.@Nullable Entry entry, String pin, boolean isFloat3, List<Diagnostic> problems) {
    if (entry == null) {
      return;
    }
    int close = entry.text().startsWith("[") ? entry.text().indexOf(']') : -1;
    help = entry.text().substring(close + 1).strip();
    for (String note :
        close < 0 ? new String[0] : entry.text().substring(1, close).split(",", -1)) {
      if (!read(note.strip())) {
        problems.add(
            Diagnostic.warning(
                entry.place(),
                "the note \""
                    + note.strip()
                    + "\" on "
                    + pin
                    + " is not understood. Notes look like: 0..1, color, world point, default uv, hidden."));
      }
    }
    if (geometry != null && !isFloat3) {
      problems.add(
          Diagnostic.warning(
              entry.place(),
              "only a float3 can be a "
                  + geometry
                  + ", so that note on "
                  + pin
                  + " has no effect."));
      geometry = null;
    }
  }

  InputPin input(String name, PinType type, Fallback unset) {
    List<String> named = type.equals(new PinType.Fixed(Type.INT)) ? choices : List.of();
    return new InputPin(
        name, type, unset, help, range, geometry, plainSpace, color, named, visibility);
  }

  OutputPin output(String name, PinType type) {
    return new OutputPin(name, type, help, geometry, feeds.isEmpty() ? name : feeds);
  }

  /** The pins, of which any whose note names an unsuitable other pin must be wired instead. */
  static List<InputPin> checked(List<InputPin> pins, Place place, List<Diagnostic> problems) {
    List<InputPin> checked = new ArrayList<>();
    for (InputPin pin : pins) {
      // One pin may not follow another that follows a third.
      List<String> plain =
          pins.stream()
              .filter(
                  other -> pin.fallback() instanceof Fallback.Given || otherPin(other).isEmpty())
              .map(InputPin::name)
              .toList();
      Optional<String> wrong = otherPin(pin).filter(other -> !plain.contains(other));
      wrong.ifPresent(
          other ->
              problems.add(
                  Diagnostic.warning(
                      place,
                      "the note on "
                          + pin.name()
                          + " names \""
                          + other
                          + "\", which is not an input with a default of its own."
                          + Spelling.hint(other, plain))));
      checked.add(
          wrong.isEmpty() ? pin : InputPin.of(pin.name(), pin.type(), new Fallback.Required()));
    }
    return checked;
  }

  private static Optional<String> otherPin(InputPin pin) {
    return pin.fallback() instanceof Fallback.SameAs same
        ? Optional.of(same.pin())
        : pin.fallback() instanceof Fallback.Given given
            ? Optional.of(given.pin())
            : Optional.empty();
  }

  private boolean read(String note) {
    String[] words = note.split("\\s+", 2);
    String second = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case "color", "colour" -> color = true;
      case "hidden" -> visibility = InputPin.Visibility.HIDDEN;
      case "advanced" -> visibility = InputPin.Visibility.ADVANCED;
      case "default" -> fallback = new Fallback.FromNode(second);
      case "same" -> fallback = new Fallback.SameAs(second);
      case "given" -> {
        fallback = new Fallback.Given(second);
        visibility = InputPin.Visibility.HIDDEN;
      }
      case "feeds" -> feeds = second;
      case "choices" -> {
        choices = Arrays.stream(second.split("\\|", -1)).map(String::strip).toList();
        return choices.size() > 1;
      }
      case "plain" -> {
        plainSpace = Keywords.parse(Space.class, second).orElse(null);
        return plainSpace != null;
      }
      default -> {
        return note.contains("..") ? readRange(note) : readGeometry(words[0], second);
      }
    }
    return true;
  }

  private boolean readGeometry(String space, String kind) {
    Optional<Geometry> found =
        Keywords.parse(Space.class, space)
            .flatMap(
                where ->
                    Keywords.parse(Geometry.Kind.class, kind)
                        .map(what -> new Geometry(where, what)));
    geometry = found.orElse(geometry);
    return found.isPresent();
  }

  private boolean readRange(String note) {
    int dots = note.indexOf("..");
    try {
      double min = new BigDecimal(note.substring(0, dots).strip()).doubleValue();
      double max = new BigDecimal(note.substring(dots + 2).strip()).doubleValue();
      range = min < max && Double.isFinite(max - min) ? new Range(min, max) : null;
      return range != null;
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
