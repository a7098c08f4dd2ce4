package dev.noodler.cli.command;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes node types as a page of Markdown: an index, and then each node under its category. */
final class NodeReference {
  private static final String PREFACE =
      """
      # Nodes

      There are %s nodes. `noodler nodes --markdown` writes this page from their signatures, and
      `noodler nodes --json` gives every range and note.

      After `=` stands what a pin reads when it is unwired: a value, or a node in `<brackets>`. The
      `floatN` pins of a node share the width of the widest wire. A file holds a choice as its number.
      Angles are in radians, lengths in metres, and colours linear. A tile is UVs from 0 to 1.

      | Category | Nodes |
      |---|---|
      """;

  private static final int LINE_LENGTH = 100;

  /** What Markdown would take for markup within a line. */
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_<\\[|]");

  private NodeReference() {}

  static String of(List<Signature> signatures) {
    Map<String, List<Signature>> categories =
        signatures.stream()
            .collect(Collectors.groupingBy(Signature::category, TreeMap::new, Collectors.toList()));
    StringBuilder page = new StringBuilder(PREFACE.formatted(signatures.size()));
    categories.forEach(
        (category, nodes) ->
            page.append("| ")
                .append(plain(category))
                .append(
                    nodes.stream().map(NodeReference::link).collect(joining(", ", " | ", " |\n"))));
    categories.forEach(
        (category, nodes) -> {
          page.append("\n## ").append(plain(category)).append(" nodes\n");
          nodes.forEach(node -> page.append(section(node)));
        });
    return page.toString();
  }

  private static String link(Signature node) {
    String anchor =
        node.name().toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\p{L}\\p{N}_-]", "");
    return "[" + plain(node.name()) + "](#" + anchor + ")";
  }

  private static String section(Signature node) {
    List<InputPin> inputs = node.inputs().stream().filter(pin -> !pin.hidden()).toList();
    String aliases =
        node.aliases().isEmpty()
            ? ""
            : " Elsewhere: *" + plain(String.join(", ", node.aliases())) + "*.";
    String notes =
        Stream.concat(
                inputs.stream().map(pin -> note("`" + pin.name() + "`", about(pin), pin.help())),
                node.outputs().stream()
                    .map(
                        pin ->
                            note(
                                "Output `" + pin.name() + "`",
                                Objects.toString(pin.geometry(), ""),
                                pin.help())))
            .collect(joining());
    return Stream.of(
            "### " + plain(node.name()),
            (plain(node.help()) + aliases).strip(),
            declaration(inputs, node.outputs()),
            notes.stripTrailing())
        .filter(block -> !block.isEmpty())
        .collect(joining("\n\n", "\n", "\n"));
  }

  /** The pins as an indented block of code, broken between pins. */
  private static String declaration(List<InputPin> inputs, List<OutputPin> outputs) {
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      InputPin pin = inputs.get(i);
      pieces.add(pin.type() + " " + pin.name() + unwired(pin) + (i + 1 < inputs.size() ? "," : ""));
    }
    if (!outputs.isEmpty()) {
      pieces.add(
          outputs.stream()
              .map(pin -> pin.type() + " " + pin.name())
              .collect(joining(", ", "-> ", "")));
    }
    StringBuilder block = new StringBuilder();
    for (String piece : pieces) {
      boolean fits = block.length() - block.lastIndexOf("\n") + piece.length() <= LINE_LENGTH;
      block.append(block.isEmpty() ? "    " : fits ? " " : "\n    ").append(piece);
    }
    return block.toString();
  }

  private static String unwired(InputPin pin) {
    if (pin.fallback() instanceof Fallback.FromNode from) {
      return " = <" + from.type() + ">";
    }
    if (pin.fallback() instanceof Fallback.SameAs same) {
      return " = as " + same.pin();
    }
    return pin.fallback() instanceof Fallback.Constant constant ? " = " + brief(pin, constant) : "";
  }

  /** A value as a person would say it. */
  private static String brief(InputPin pin, Fallback.Constant constant) {
    Json value = constant.literal().json();
    if (pin.type() instanceof PinType.Fixed fixed
        && fixed.type() instanceof Type.Matrix
        && constant.equals(Fallback.neutral(fixed.type()))) {
      return "identity";
    }
    for (int i = 0; i < pin.choices().size(); i++) {
      if (value.equals(Json.of(i))) {
        return pin.choices().get(i);
      }
    }
    return value instanceof Json.Arr array
            && !(array.items().get(0) instanceof Json.Arr)
            && array.items().stream().distinct().count() == 1
        ? array.items().get(0).toString()
        : value.toString();
  }

  /** What the declaration does not say of a pin. A range alone earns it no line. */
  private static String about(InputPin pin) {
    Range range = pin.range();
    if (!pin.choices().isEmpty()) {
      return IntStream.range(0, pin.choices().size())
          .mapToObj(i -> i + " " + pin.choices().get(i))
          .collect(joining(", "));
    }
    return range == null || pin.help().isEmpty()
        ? Objects.toString(pin.geometry(), "")
        : Json.of(range.min()) + " to " + Json.of(range.max());
  }

  private static String note(String pin, String about, String help) {
    return about.isEmpty() && help.isEmpty()
        ? ""
        : "- "
            + pin
            + (about.isEmpty() ? "" : " (" + plain(about) + ")")
            + (help.isEmpty() ? "" : ": " + plain(help))
            + "\n";
  }

  private static String plain(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }
}
